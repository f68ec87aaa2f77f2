import { formulaNames, parseFormula, type FormulaName } from '../../scenario/formula';
import type { JobWatermarks } from '../../scenario';
import type { Context } from '../context';
import { paragraphs, tagged, type Part } from '../lines';
import { javaFormula } from './formula';
import { block, double, duration, long, override } from './syntax';

/** A hand-written `WatermarkGenerator`. */
interface Generator {
  name: string;
  about?: Part;
  fields: Part;
  onEvent?: Part;
  onPeriodicEmit?: Part;
  helpers?: Part;
}

type Offer = (statement: Part) => Part;

const emit = (value: string): string => `output.emitWatermark(new Watermark(${value}));`;

function trailingHighest(
  { generator, delay }: JobWatermarks<'legacy-bounded' | 'legacy-periodic' | 'sql'>,
  offer: Offer,
  { comment }: Context,
): Generator {
  const fromZero = generator === 'legacy-periodic';
  return {
    name: fromZero ? 'PeriodicGenerator' : 'BoundedGenerator',
    about: comment((words) => (fromZero ? words.legacyPeriodic : words.legacyBounded)),
    fields: [
      `private final long maxOutOfOrderness = ${long(delay)};`,
      `private long currentMaxTimestamp = ${fromZero ? '0' : 'Long.MIN_VALUE + maxOutOfOrderness'};`,
    ],
    onEvent: 'currentMaxTimestamp = Math.max(currentMaxTimestamp, eventTimestamp);',
    onPeriodicEmit: offer(emit('currentMaxTimestamp - maxOutOfOrderness')),
  };
}

function punctuated({ when, delay }: JobWatermarks<'punctuated'>, offer: Offer): Generator {
  const name = 'PunctuatedGenerator';
  if (when === 'marker') {
    return { name, fields: [], onEvent: block('if (event.marker != null)', offer(emit('event.marker'))) };
  }
  const offered = offer(emit(delay > 0 ? 'eventTimestamp - delay' : 'eventTimestamp'));
  return {
    name,
    fields: delay > 0 && `private final long delay = ${long(delay)};`,
    onEvent: when === 'even' ? block('if (eventTimestamp % 2 == 0)', offered) : offered,
  };
}

const REMEMBERED: [name: FormulaName, initial: string, update: string][] = [
  ['ts', 'Double.NEGATIVE_INFINITY', 'ts = eventTimestamp;'],
  ['value', 'Double.NEGATIVE_INFINITY', 'value = event.value;'],
  ['highest', 'Double.NEGATIVE_INFINITY', 'highest = Math.max(highest, eventTimestamp);'],
  ['count', '0', 'count++;'],
];

function custom(
  { onEvent, onPeriodicEmit, delay }: JobWatermarks<'custom'>,
  offer: Offer,
  { comment }: Context,
): Generator {
  const names = formulaNames(onEvent, onPeriodicEmit);
  const remembered = REMEMBERED.filter(([name]) => names.has(name));
  const offering = (text: string): Part =>
    text.trim() !== '' && [
      formulaNames(text).has('now') && 'double now = System.currentTimeMillis();',
      offer(`offer(${javaFormula(parseFormula(text))}, output);`),
    ];
  return {
    name: 'CustomGenerator',
    fields: [
      names.has('none') && 'private static final double NONE = Double.NaN;',
      names.has('delay') && `private final double delay = ${double(delay)};`,
      remembered.map(([name, initial]) => `private double ${name} = ${initial};`),
    ],
    onEvent: [remembered.map(([, , update]) => update), offering(onEvent)],
    onPeriodicEmit: offering(onPeriodicEmit),
    helpers: [
      comment((words) => words.formulas),
      block(
        'private void offer(double watermark, WatermarkOutput output)',
        block('if (Double.isFinite(watermark))', emit('(long) Math.floor(watermark)')),
      ),
    ],
  };
}

/** `WatermarkStrategy`'s method for a generator that Flink ships, or else the parts of a class for it. */
function generatorOf(watermarks: JobWatermarks, offer: Offer, context: Context): string | Generator {
  switch (watermarks.generator) {
    case 'bounded':
      return `forBoundedOutOfOrderness(${duration(watermarks.delay)})`;
    case 'monotonous':
      return 'forMonotonousTimestamps()';
    case 'none':
      return 'noWatermarks()';
    case 'punctuated':
      return punctuated(watermarks, offer);
    case 'custom':
      return custom(watermarks, offer, context);
    case 'time-lag':
      return {
        name: 'TimeLagGenerator',
        fields: `private final long maxTimeLag = ${long(watermarks.delay)};`,
        onPeriodicEmit: offer(emit('System.currentTimeMillis() - maxTimeLag')),
      };
    case 'legacy-bounded':
    case 'legacy-periodic':
    case 'sql':
      return trailingHighest(watermarks, offer, context);
  }
}

/** The call on `WatermarkStrategy` that makes a source's generator, and any class that it needs. */
export function generatorCode(
  context: Context,
  watermarks: JobWatermarks,
  source: number,
): { call: string; classes?: Part } {
  const generator = generatorOf(watermarks, (part) => tagged('offer', source, part), context);
  if (typeof generator === 'string') return { call: generator };
  const name = generator.name + (context.job.sources.length > 1 ? source + 1 : '');
  const members = paragraphs(
    generator.fields,
    override(
      'public void onEvent(Event event, long eventTimestamp, WatermarkOutput output)',
      generator.onEvent,
    ),
    override('public void onPeriodicEmit(WatermarkOutput output)', generator.onPeriodicEmit),
    generator.helpers,
  );
  return {
    call: `forGenerator(context -> new ${name}())`,
    classes: [
      generator.about,
      block(`public static class ${name} implements WatermarkGenerator<Event>`, members),
    ],
  };
}
