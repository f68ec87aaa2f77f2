import { countWhile } from '../../../engine/trace/series';
import { nodesOf } from '../arrival/lanes';
import { entityKey } from '../scene';
import { snapStep } from './snap';
import { parseEntity, type Surface } from './target';

const CONTROL_KEYS: Record<string, string> = {
  '+': 'zoomIn',
  '=': 'zoomIn',
  '-': 'zoomOut',
  '0': 'showAll',
  '{': 'previousKeys',
  '}': 'nextKeys',
  '<': 'earlier',
  '>': 'later',
};
const KINDS = ['record', 'window', 'node', 'checkpoint'];

/** The thing `by` places on from the active one. With none active, the latest record or the first thing. */
function neighbour({ svg, scene }: Surface, active: string | undefined, by: number): string | undefined {
  const keys = [
    ...new Set(
      [...svg.querySelectorAll<SVGElement>('[data-entity]')].map((element) => element.dataset.entity!),
    ),
  ]
    .map(parseEntity)
    .toSorted((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || a.id - b.id)
    .map(({ kind, id }) => entityKey(kind, id));
  if (active && keys.includes(active)) return keys.at((keys.indexOf(active) + by) % keys.length);
  const { records } = scene.trace;
  const read = countWhile(records.length, (index) => records[index]!.readStep <= scene.step);
  const current = entityKey('record', Math.max(0, read - 1));
  return keys.includes(current) ? current : keys[0];
}

/** Applies a key to the active record. Returns the record to stay on, or undefined if the key is not an edit. */
function edit({ scene, layout }: Surface, key: KeyboardEvent, id: number): number | undefined {
  const { trace, onMoveRecord, onAddRecord, onRemoveRecord } = scene;
  const { events, sources } = trace.job;
  const found = events[(trace.records[id]?.event ?? 0) - 1];
  if (found?.ts === undefined) return undefined;
  const { number: event, ts } = found;
  const across = Number(key.key === 'ArrowRight') - Number(key.key === 'ArrowLeft');
  const down = Number(key.key === 'ArrowDown') - Number(key.key === 'ArrowUp');
  if (onRemoveRecord && (key.key === 'Delete' || key.key === 'Backspace')) onRemoveRecord(event);
  else if (onAddRecord && key.key === 'Insert') onAddRecord({ ts, key: found.key });
  else if (onMoveRecord && key.shiftKey && across) {
    const step = key.altKey ? 1 : snapStep(scene, layout.scales.event);
    const next = across > 0 ? Math.floor(ts / step) + 1 : Math.ceil(ts / step) - 1;
    onMoveRecord({ event, ts: next * step, done: true });
  } else if (onMoveRecord && key.shiftKey && down) {
    if (!events[event + down - 1]) return id;
    onMoveRecord({ event, order: event + down, done: true });
    return trace.records.find((record) => record.event === event + down)?.id ?? id;
  } else if (onMoveRecord && key.altKey && down) {
    const partitions = sources.flatMap((_, source) => nodesOf(trace, 'partition', source));
    const next =
      partitions[
        partitions.findIndex(({ group, index }) => group === found.source && index === found.partition) + down
      ];
    if (next) onMoveRecord({ event, lane: { source: next.group, partition: next.index }, done: true });
  } else return undefined;
  return id;
}

/** Does what a key means, or with no key takes up the focus. Returns the thing that the keyboard is then on. */
export function handleKey(
  surface: Surface,
  key: KeyboardEvent | undefined,
  active: string | undefined,
): string | undefined {
  if (!key) return neighbour(surface, undefined, 0);
  const { svg, scene, viewport } = surface;
  // A record that was clicked can be deleted without first being found by keyboard.
  const entity =
    active === undefined ? (key.key.startsWith('Arrow') ? undefined : scene.selection) : parseEntity(active);
  const edited = entity?.kind === 'record' ? edit(surface, key, entity.id) : undefined;
  if (edited !== undefined) return active && entityKey('record', edited);
  if (key.key === 'ArrowDown' || key.key === 'ArrowUp')
    return neighbour(surface, active, key.key === 'ArrowUp' ? -1 : 1);
  if (key.key === 'Enter' && entity) scene.onSelect?.(entity);
  if (key.key === '[' || key.key === ']') viewport.pan(key.key === '[' ? -0.25 : 0.25);
  svg
    .querySelector(`[data-control="${CONTROL_KEYS[key.key]}"]`)
    ?.dispatchEvent(new MouseEvent('click', { bubbles: true }));
  return active;
}
