import { useId, type ReactElement } from 'react';
import { laneName, shortName } from '../describe';
import { GutterLabel } from '../GutterLabel';
import { Heading } from '../Heading';
import { IconButton } from '../IconButton';
import type { Layout } from '../layout';
import { indexOf } from '../run-index';
import { isPicked, isSpotlit, entityKey, useScene } from '../scene';
import { ArrivingRecord } from './ArrivingRecord';
import { ArrivingSignal } from './ArrivingSignal';
import { PIPE } from './geometry';
import type { Token } from './tokens';
import { END_ROOM, type Flow } from './use-flow';

/** Records and watermarks in the order that they reach the job, earliest on the left. */
export function ArrivalOrder({ layout, flow }: { layout: Layout; flow: Flow }): ReactElement {
  const scene = useScene();
  const { trace, step, words, hideFuture } = scene;
  const { arrival, plot, isNarrow } = layout;
  const { nodes } = indexOf(trace).lanes;
  const clip = useId();
  const isShown = (token: Token): boolean => {
    if (token.step <= step) return true;
    const record = token.kind === 'record' ? token.record : undefined;
    if (record && isSpotlit(scene, 'record', record.id)) return true;
    // Only the input is known beforehand; watermarks and replays are what the job makes of it.
    return !hideFuture && 'event' in token && token.event !== undefined && !record?.replayed;
  };
  const width = plot.to - arrival.from;
  const middle = (arrival.middles[0]! + arrival.middles.at(-1)!) / 2;
  const hasMoreToShow = !hideFuture || flow.items.every((item) => item.token.step < step);
  return (
    <g data-part="arrival">
      <Heading layout={layout} top={arrival.top} text={words.parts.arrival} />
      {arrival.middles.map((y, lane) => {
        const node = arrival.style === 'merged' ? undefined : nodes[lane]!;
        const name = node ? laneName(scene, node.id) : words.allLanes;
        const isLit = node && isPicked(scene, 'node', node.id);
        return (
          <g key={lane} data-lane={node?.id} data-entity={node && entityKey('node', node.id)}>
            <title>{name}</title>
            <rect
              x={arrival.from}
              y={y - PIPE / 2}
              width={width}
              height={PIPE}
              rx={8}
              className={isLit ? 'fill-sunken stroke-glow' : 'fill-sunken'}
              fillOpacity={0.55}
              strokeWidth={3}
            />
            {arrival.from > layout.margin && (
              <GutterLabel layout={layout} y={y} text={isNarrow && node ? shortName(trace, node.id) : name} />
            )}
          </g>
        );
      })}
      <path
        d={`M${layout.margin} ${(arrival.top + arrival.height + layout.stages[0]!.top) / 2}H${plot.to}`}
        className="stroke-line"
      />
      <clipPath id={clip}>
        <rect x={arrival.from} y={0} width={width} height={arrival.top + arrival.height + 8} />
      </clipPath>
      <g clipPath={`url(#${clip})`}>
        <g key={flow.chunk} className="tl-slide" style={{ transform: `translateX(${flow.shift}px)` }}>
          {flow.items.map((item) => {
            const { token, index } = item;
            if (!isShown(token)) return undefined;
            return token.kind === 'record' ? (
              <ArrivingRecord key={index} item={item} token={token} geometry={arrival} />
            ) : (
              <ArrivingSignal key={index} item={item} token={token} geometry={arrival} />
            );
          })}
        </g>
      </g>
      {flow.showEarlier && (
        <IconButton icon="earlier" x={arrival.from + END_ROOM / 2} y={middle} onPress={flow.showEarlier} />
      )}
      {flow.showLater && hasMoreToShow && (
        <IconButton icon="later" x={plot.to - END_ROOM / 2} y={middle} onPress={flow.showLater} />
      )}
    </g>
  );
}
