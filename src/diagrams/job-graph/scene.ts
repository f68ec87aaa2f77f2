import { windowOf } from '../../engine/trace/lookup';
import { valueAt } from '../../engine/trace/series';
import type { JobNode } from '../../engine/trace/trace';
import type { DiagramProps } from '../diagram';
import { actionOf, journeyOf, type Action, type Journey } from './action';
import type { Block } from './block';
import type { GraphLayout } from './layout';
import type { Moment } from './moment';
import { litIds } from '../kit/Pointable';
import type { Wording } from './wording';

/** Everything that the parts of the graph draw from. */
export interface Scene extends Moment {
  layout: GraphLayout;
  wording: Wording;
  props: DiagramProps;
  action: Action;
  /** The way of a record that is pointed at, chosen or talked about. */
  traced: Journey | undefined;
  litNodes: Set<number>;
  litWindows: Set<number>;
  /** The nodes that a crowd would rather show, in order. */
  favourites: number[];
}

export function sceneOf(moment: Moment, layout: GraphLayout, wording: Wording, props: DiagramProps): Scene {
  const { trace, step } = moment;
  const action = actionOf(moment);
  const record = litIds(props, 'record')
    .map((id) => trace.records[id])
    .find((one) => one && one.readStep <= step);
  const traced = record && journeyOf(moment, record);
  const windows = litIds(props, 'window').filter((id) => (trace.windows[id]?.openedStep ?? Infinity) <= step);
  const role = { arrival: 'partition', placement: 'window' }[props.spotlight?.part as string];
  const lit = [
    ...litIds(props, 'node'),
    ...windows.map((id) => windowOf(trace, id).node),
    ...action.nodes,
    ...trace.nodes.filter((node) => node.role === role).map((node) => node.id),
  ];
  const ends = [traced?.channels, action.journey?.channels, action.results]
    .flatMap((channels) => channels ?? [])
    .flatMap(({ from, to }) => [from, to]);
  return {
    ...moment,
    layout,
    wording,
    props,
    action,
    traced,
    litNodes: new Set(lit),
    litWindows: new Set(windows),
    favourites: [...lit, ...ends],
  };
}

/** The node on a block's card: in a crowd, the one in play, or else the furthest behind. */
export function featuredIn({ nodes }: Block, { favourites, step }: Scene): JobNode {
  if (nodes.length === 1) return nodes[0]!;
  const favourite = favourites.map((id) => nodes.find((node) => node.id === id)).find(Boolean);
  const rank = (node: JobNode): number =>
    valueAt(node.status, step) === 'idle' ? Infinity : valueAt(node.watermark, step);
  return favourite ?? nodes.reduce((best, node) => (rank(node) < rank(best) ? node : best));
}
