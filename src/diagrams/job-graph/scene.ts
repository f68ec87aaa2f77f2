import { valueAt, type JobNode, type WindowTrace } from '../../engine/trace';
import type { DiagramProps } from '../diagram';
import { litIds } from '../kit/Pointable';
import { routeOf, type Action, type Route } from './action';
import type { Block } from './block';
import type { JobState } from './job-state';
import type { GraphLayout } from './layout';
import type { Wording } from './wording';

/** What the parts of the graph draw from. What is pointed at is not in it, so that a hover redraws few of them. */
export interface Scene
  extends JobState, Wording, Pick<DiagramProps, 'still' | 'spotlight' | 'onFocus' | 'onSelect'> {
  layout: GraphLayout;
  action: Action;
}

export interface CardProps {
  scene: Scene;
  block: Block;
  node: JobNode;
}

/** What is pointed at, selected or talked about, and what this step is about. */
export interface Lit {
  route: Route | undefined;
  /** The most important first. */
  nodes: number[];
  windows: WindowTrace[];
  checkpoints: number[];
}

export function litOf(scene: Scene, props: DiagramProps): Lit {
  const { trace, step, action, spotlight } = scene;
  const record = litIds(props, 'record')
    .map((id) => trace.records[id])
    .find((one) => one && one.readStep <= step);
  const windows = litIds(props, 'window')
    .flatMap((id) => trace.windows[id] ?? [])
    .filter(({ openedStep }) => openedStep <= step);
  const role = spotlight?.part === 'arrival' ? 'partition' : spotlight?.part === 'placement' && 'window';
  return {
    route: record && routeOf(scene, record),
    nodes: [
      ...litIds(props, 'node'),
      ...windows.map(({ node }) => node),
      ...action.nodes,
      ...trace.nodes.filter((node) => node.role === role).map((node) => node.id),
    ],
    windows,
    checkpoints: litIds(props, 'checkpoint'),
  };
}

/** The node on a block's card: in a grid, one that is lit or in use, or else the furthest behind. */
export function nodeOnCard({ nodes }: Block, { action, step }: Scene, lit: Lit): JobNode {
  if (nodes.length === 1) return nodes[0];
  const ends = [lit.route?.channels, action.route?.channels, action.results]
    .flatMap((channels) => channels ?? [])
    .flatMap(({ from, to }) => [from, to]);
  const inUse = [...lit.nodes, ...ends].map((id) => nodes.find((node) => node.id === id)).find(Boolean);
  const rank = (node: JobNode): number =>
    valueAt(node.status, step) === 'idle' ? Infinity : valueAt(node.watermark, step);
  return inUse ?? nodes.reduce((best, node) => (rank(node) < rank(best) ? node : best));
}
