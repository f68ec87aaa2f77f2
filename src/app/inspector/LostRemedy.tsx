import type { ReactElement } from 'react';
import { findingsOf } from '../../analysis/findings/findings';
import { inspectorCatalogue } from '../../i18n/catalogues';
import { useMessages } from '../../i18n/react';
import { Fixes } from '../advice/Fixes';
import { useRun } from '../store/lab';
import { Block } from './Block';

export function LostRemedy(): ReactElement {
  const { record: words } = useMessages(inspectorCatalogue);
  const finding = findingsOf(useRun().trace).find(({ kind }) => kind === 'socket-loss');
  return (
    <Block title={words.toSave}>
      <p>{words.lostRemedy}</p>
      {finding && <Fixes finding={finding} />}
    </Block>
  );
}
