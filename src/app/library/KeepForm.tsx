import { Download } from 'lucide-react';
import { useId, useState, type ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { useRun } from '../store/lab';
import { Button } from '../ui/Button';
import { saveScenarioFile } from '../saving/files';
import { LONGEST_NAME } from './EntryRow';
import type { Entry } from '../saving/database';

interface KeepFormProps {
  kept: Entry[];
  /** `namesake`: the kept entry that is to be replaced. */
  onKeep: (title: string, namesake: Entry | undefined) => void;
}

export function KeepForm({ kept, onKeep }: KeepFormProps): ReactElement {
  const words = useMessages('library');
  const { scenario } = useRun();
  const [name, setName] = useState(scenario.title ?? '');
  const id = useId();
  const title = name.trim();
  const namesake = kept.find((entry) => entry.title === title);
  return (
    <form
      className="mb-4"
      onSubmit={(event) => {
        event.preventDefault();
        onKeep(title, namesake);
      }}
    >
      <label htmlFor={id} className="text-[15px]">
        {words.name}
      </label>
      <div className="mt-1 flex gap-2">
        <input
          id={id}
          value={name}
          onChange={({ target }) => setName(target.value)}
          required
          pattern=".*\S.*"
          maxLength={LONGEST_NAME}
          autoComplete="off"
          className="field min-w-0 grow"
        />
        <Button type="submit" look="primary">
          {namesake ? words.replace : words.keep}
        </Button>
        <Button
          icon={Download}
          label={words.saveFile}
          onClick={() => saveScenarioFile(title ? { ...scenario, title } : scenario)}
        />
      </div>
    </form>
  );
}
