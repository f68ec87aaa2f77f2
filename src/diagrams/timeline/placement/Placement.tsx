import type { ReactElement } from 'react';
import { operatorOf } from '../../../engine/trace/lookup';
import { DomainAxis } from '../DomainAxis';
import { Heading } from '../Heading';
import type { Layout } from '../layout';
import { indexOf } from '../run-index';
import { useScene } from '../scene';
import { ClockLine, stageClock } from './ClockLine';
import { Elapsed } from './Elapsed';
import { KeyPager } from './KeyPager';
import type { Point } from './PlacedRecord';
import { PlacementRow } from './PlacementRow';
import { RowBackdrop } from './RowBackdrop';
import { slotStatesAt } from './slot-state';
import type { StageLayout } from './stage-layout';

interface PlacementProps {
  layout: Layout;
  stage: StageLayout;
  /** Where this step's record sets off from. */
  origin: Point | undefined;
  onKeyPage: (first: number) => void;
}

/** One window operator: records in their windows, by key, and the clock that fires them. */
export function Placement({ layout, stage: stageLayout, origin, onKeyPage }: PlacementProps): ReactElement {
  const { trace, step, words, hideFuture } = useScene();
  const { stage, domain, scale, top, axisY, flagY, pager, bottom } = stageLayout;
  const hasClock = domain === 'processing' || indexOf(trace).gauges.length > 0;
  const edge = layout.isNarrow ? layout.margin : scale.from - 4;
  const lineX = hasClock ? scale.x(stageClock(trace, stage, domain, step)) : scale.from;
  // Sessions have no bounds until records give them some.
  const outlinesFuture = !hideFuture && operatorOf(trace, stage).kind !== 'session';
  const rows = stageLayout.rows
    .filter(({ row }) => !hideFuture || row.firstStep <= step)
    .map((placed) => ({
      placed,
      scale,
      states: placed.shelves.map(({ slots }) =>
        slotStatesAt(trace, slots, step).filter(({ phase }) => outlinesFuture || phase !== 'future'),
      ),
    }));
  const keyOf = ({ placed: { row } }: (typeof rows)[number]): string => `${row.kind} ${row.key}`;
  const washTop = axisY ?? flagY;
  return (
    <g data-part="placement" data-stage={stage}>
      <Heading
        layout={layout}
        top={top}
        text={stage === 0 ? words.parts.placement : words.secondWindow}
        note={axisY === undefined || pager?.y === flagY ? undefined : words.domains[domain]}
      />
      {domain === 'event' && (
        <Elapsed
          scale={scale}
          x={lineX}
          top={washTop}
          height={bottom + 5 - washTop}
          className="fill-watermark-soft"
          opacity={0.6}
        />
      )}
      {scale.stretches.slice(1).map(({ from }, index) => {
        const left = scale.stretches[index]!.to;
        return (
          <path
            key={from}
            d={`M${(left + from) / 2} ${washTop}V${bottom + 5}`}
            className="stroke-surface"
            strokeWidth={from - left}
          />
        );
      })}
      {axisY !== undefined && (
        <DomainAxis domain={domain} scale={scale} y={axisY} from={edge} to={layout.width - 2} />
      )}
      {rows.map((row) => (
        <RowBackdrop key={keyOf(row)} {...row} />
      ))}
      {hasClock && (
        <ClockLine
          stage={stage}
          domain={domain}
          scale={scale}
          top={flagY}
          bottom={bottom + 5}
          flagFrom={edge}
        />
      )}
      {rows.map((row) => (
        <PlacementRow key={keyOf(row)} {...row} layout={layout} lineX={lineX} origin={origin} />
      ))}
      {pager && (
        <KeyPager
          page={pager}
          x={layout.margin}
          width={(layout.isNarrow ? scale.to : edge) - layout.margin}
          onTurn={onKeyPage}
        />
      )}
    </g>
  );
}
