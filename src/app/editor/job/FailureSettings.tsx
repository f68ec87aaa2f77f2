import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useMessages } from '../../../i18n/react';
import { addFailure, likelyFailureTime, setFailure } from '../../../scenario/edit/recovery';
import type { ProcessingTime } from '../../../scenario/time';
import { useTimeFormat } from '../../store/use-time-format';
import { Button } from '../../ui/Button';
import { changeScenario } from '../../edits/edit';
import { bind } from '../fields/binding';
import { TextSetting } from '../fields/TextSetting';
import { processingTimeNotation } from '../fields/time-notations';

export function FailureSettings({ failures }: { failures: { at: ProcessingTime }[] }): ReactElement {
  const { recovery: words } = useMessages('editor');
  const format = useTimeFormat();
  return (
    <>
      {failures.map(({ at }, index) => (
        <TextSetting
          key={index}
          {...bind(['failures', index, 'at'], at, (scenario, time) => setFailure(scenario, index, time))}
          label={words.failure(index + 1)}
          notation={processingTimeNotation(format, at)}
          required
        >
          <Button
            look="quiet"
            icon={X}
            label={words.removeFailure(index + 1)}
            onClick={() => void changeScenario((scenario) => setFailure(scenario, index, undefined))}
          />
        </TextSetting>
      ))}
      <div className="grid grid-cols-[minmax(0,1fr)_11.25rem] items-center gap-x-3 py-1">
        <p className="text-[13px] leading-tight text-muted">{words.poisonHint}</p>
        <Button
          icon={Plus}
          onClick={() => void changeScenario((scenario) => addFailure(scenario, likelyFailureTime(scenario)))}
        >
          {words.addFailure}
        </Button>
      </div>
    </>
  );
}
