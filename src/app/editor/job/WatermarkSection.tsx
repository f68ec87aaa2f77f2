import { memo, type ReactElement } from 'react';
import { useMessages } from '../../../i18n/react';
import { canAlign, changeWatermarks } from '../../../scenario/edit/sources';
import { generatorDescriptor, generatorsFor } from '../../../scenario/generator-kinds';
import { GENERATOR_DEFAULTS, resolveSource } from '../../../scenario/job';
import { fieldsOf } from '../fields/binding';
import { ChoiceSetting } from '../fields/ChoiceSetting';
import { DURATION, TEXT } from '../fields/notations';
import { Section } from '../fields/Section';
import { TextSetting } from '../fields/TextSetting';
import { AlignmentSettings } from './AlignmentSettings';
import type { SourceProps } from './source-props';

export const WatermarkSection = memo(function WatermarkSection(props: SourceProps): ReactElement {
  const { source, index, isOnly, api, flink } = props;
  const { watermarks: words, off } = useMessages('editor');
  const { watermarks } = source;
  const { generator } = watermarks;
  const { flinkName, delayName, fields } = generatorDescriptor(generator);
  const defaults = resolveSource({ kind: source.kind, watermarks: { generator } }, flink).watermarks;
  const field = fieldsOf(['sources', index, 'watermarks'], watermarks, (scenario, changes) =>
    changeWatermarks(scenario, index, changes),
  );
  const isSql = api !== 'datastream';
  const isInSource = (watermarks.assignAt ?? defaults.assignAt) === 'source';
  const placeHint = isInSource ? 'fromSource' : 'assignTimestampsAndWatermarks';

  return (
    <Section title={words.title(isOnly ? undefined : index)}>
      <ChoiceSetting
        {...field('generator')}
        label={words.generator}
        hint={flinkName}
        names={words.generators}
        options={generatorsFor(api)}
      />
      {fields.includes('delay') && (
        <TextSetting
          {...field('delay')}
          label={words.delay}
          hint={delayName}
          notation={DURATION}
          unset={GENERATOR_DEFAULTS.delay}
        />
      )}
      {fields.includes('when') && (
        <ChoiceSetting
          {...field('when')}
          label={words.when}
          names={words.punctuations}
          unset={GENERATOR_DEFAULTS.when}
        />
      )}
      {fields.includes('onEvent') && (
        <>
          {(['onEvent', 'onPeriodicEmit'] as const).map((name) => (
            <TextSetting
              key={name}
              {...field(name)}
              label={words[name]}
              hint={name}
              notation={TEXT}
              unset="none"
              lines={1}
            />
          ))}
          <p className="pb-1 text-[13px] text-muted">{words.formulaHelp}</p>
        </>
      )}
      <TextSetting
        {...field('idleTimeout')}
        label={words.idleTimeout}
        hint={isSql ? 'table.exec.source.idle-timeout' : 'withIdleness'}
        notation={DURATION}
        unset={off}
        rare={(source.partitions ?? 1) === 1}
      />
      <TextSetting
        {...field('interval')}
        label={words.interval}
        hint="setAutoWatermarkInterval"
        notation={DURATION}
        unset={defaults.interval}
        rare
      />
      <ChoiceSetting
        {...field('assignAt')}
        label={words.assignAt}
        hint={isSql ? undefined : placeHint}
        names={words.places}
        unset={defaults.assignAt}
        rare
      />
      {canAlign(source) && <AlignmentSettings {...props} />}
    </Section>
  );
});
