import type { ReactElement } from 'react';
import { useMessages } from '../../i18n/react';
import { patch } from '../../scenario/edit/patch';
import type { Scenario } from '../../scenario';
import { NotesEditor } from '../course/NotesEditor';
import { useDraft } from '../edits/session';
import { Part } from '../ui/Part';
import { fieldsOf } from './fields/binding';
import { TEXT } from './fields/notations';
import { TextSetting } from './fields/settings';

export function NotesTab(): ReactElement {
  const { notes: words } = useMessages('editor');
  const field = fieldsOf([], useDraft(), words, patch<Scenario>);
  return (
    <>
      <TextSetting {...field('title')} notation={TEXT} lines={1} />
      <TextSetting {...field('notes')} notation={TEXT} lines={3} />
      <div className="mt-3">
        <Part>
          <NotesEditor />
        </Part>
      </div>
    </>
  );
}
