import type { ReactElement } from 'react';
import type { RecordTrace } from '../../engine/trace/trace';
import { Pointable } from '../kit/Pointable';
import { RecordMark } from '../kit/RecordMark';
import { markLabel } from '../kit/describe';
import type { Scene } from './scene';

interface RecordTokenProps {
  scene: Scene;
  record: RecordTrace;
  /** It is seen only while it moves. */
  isPassing?: boolean;
}

export function RecordToken({ scene, record, isPassing }: RecordTokenProps): ReactElement {
  const { step, props, action, traced, wording } = scene;
  const label = markLabel(record);
  const look = record.placedStep <= step || record.fate === 'poison' ? record.fate : 'in-flight';
  const isLit = [action.journey, traced].some((journey) => journey?.record === record);
  if (isPassing) return <RecordMark look={look} radius={12} />;
  const name = `${wording.words.table.record(label)}, ${wording.common.fates[look]}`;
  return (
    <Pointable entity={{ kind: 'record', id: record.id }} label={name} diagram={props}>
      <RecordMark look={look} label={label} radius={12} glow={isLit} />
    </Pointable>
  );
}
