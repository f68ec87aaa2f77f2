import type { ReactElement } from 'react';
import { markWidth } from '../../shared/RecordMark';
import { lookAt } from '../describe';
import { Label } from '../Label';
import { RADIUS, RecordFigure } from '../RecordFigure';
import { entityKey, useScene } from '../scene';
import type { FlowItem } from './flow';
import { laneMiddle, type ArrivalGeometry } from './geometry';
import type { Token } from './tokens';

interface ArrivingRecordProps {
  item: FlowItem;
  token: Token & { kind: 'record' };
  geometry: ArrivalGeometry;
}

export function ArrivingRecord({ item, token, geometry }: ArrivingRecordProps): ReactElement {
  const { trace, step } = useScene();
  const { event, record } = token;
  const look = lookAt(trace, event, record, step);
  const ink = look === 'upcoming' ? 'fill-muted' : 'fill-ink';
  const weight = look === 'upcoming' ? 400 : 600;
  return (
    <g
      transform={`translate(${item.x} ${laneMiddle(geometry, token.lane)})`}
      data-arrival={event}
      data-fate={look}
      data-entity={record && entityKey('record', record.id)}
    >
      <RecordFigure event={event} record={record} look={look} />
      {geometry.style === 'inline' ? (
        <Label x={markWidth(String(event), RADIUS) / 2 + 7} y={0} className={ink} fontWeight={weight}>
          {item.text}
          <tspan dx={5} fontWeight={400} className="fill-muted">
            {item.detail}
          </tspan>
        </Label>
      ) : (
        <g textAnchor="middle">
          <Label y={26} className={ink} fontWeight={weight}>
            {item.text}
          </Label>
          {item.detail && <Label y={45}>{item.detail}</Label>}
        </g>
      )}
    </g>
  );
}
