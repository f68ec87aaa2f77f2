import { resolveEvents, type Scenario } from '../src/scenario';
import { problemsOf } from '../src/scenario/parse';

/** Without these a scenario would be another one, and perhaps years long, rather than a smaller one. */
const KEPT_FIELDS = ['flink', 'start', 'at'];

/** The value with one part left out: a run of a list's items, or a field. Big parts go first. */
function* withLess(value: unknown): Generator<unknown> {
  if (Array.isArray(value)) {
    for (let length = value.length; length >= 1; length >>= 1) {
      for (let from = 0; from < value.length; from += length) yield value.toSpliced(from, length);
    }
    for (const [index, item] of value.entries())
      for (const less of withLess(item)) yield value.with(index, less);
  } else if (typeof value === 'object' && value !== null) {
    for (const [field, inner] of Object.entries(value)) {
      if (KEPT_FIELDS.includes(field)) continue;
      yield Object.fromEntries(Object.entries(value).filter(([name]) => name !== field));
      for (const less of withLess(inner)) yield { ...value, [field]: less };
    }
  }
}

/** Leaves out events, sources, windows and settings for as long as `stillFails` holds. */
export async function shrink(
  scenario: Scenario,
  stillFails: (smaller: Scenario) => Promise<boolean>,
): Promise<Scenario> {
  const { events, ...settings } = scenario;
  const arrivals = resolveEvents(scenario);
  let smallest: Scenario = {
    events: events.map((event, index) => ({ ...event, at: arrivals[index]!.at })),
    ...settings,
  };
  for (let shrunk = true; shrunk;) {
    shrunk = false;
    for (const candidate of withLess(smallest)) {
      if (problemsOf(candidate).length > 0 || !(await stillFails(candidate as Scenario))) continue;
      smallest = candidate as Scenario;
      shrunk = true;
      break;
    }
  }
  const { events: fewest, ...rest } = smallest;
  return { ...rest, events: fewest };
}
