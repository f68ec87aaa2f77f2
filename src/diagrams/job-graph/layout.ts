import type { Trace } from '../../engine/trace';
import { mapNonEmpty, type NonEmpty } from '../../scenario';
import type { Size } from '../kit/geometry';
import { arrangeAcross, arrangeDown, type Arrangement, type Constraints } from './arrange';
import type { Block, Flow } from './block';
import { DETAILS, planCard, timeWidthsOf, type Detail, type Fit } from './card-plan';
import { footerOf, type FooterLayout } from './Footer';
import { structureOf, type Structure } from './structure';
import { wiresOf, type Wires } from './wiring';
import type { Wording } from './wording';

export const MARGIN = 10;
export const STRIP_HEIGHT = 34;
const EXCHANGE_HEIGHT = 18;
const NARROW_FITS: NonEmpty<Fit> = ['short', 'stacked'];
const FITS: NonEmpty<Fit> = ['full', ...NARROW_FITS];
const ZOOMS = [1.4, 1.3, 1.2, 1.1, 1];
/** Eight partitions, or four subtasks with four inputs each, scroll a little rather than become a grid. */
const LEAST_HEIGHT = 412;

/** Where everything stands, in units that `zoom` turns into pixels. No step changes it. */
export interface GraphLayout extends Size {
  zoom: number;
  flow: Flow;
  structure: Structure;
  /** The top of the blocks, whose own coordinates begin there and at the left margin. */
  top: number;
  blocks: Block[];
  wires: Wires;
  exchanges: { name: string; along: number; left: number }[];
  stripHeight: number;
  footer: FooterLayout;
}

function stripHeightOf({ job, failures }: Trace, width: number): number {
  const parts =
    Number(job.checkpoints !== undefined) +
    Number(failures.length > 0 || job.sources.some(({ watermarks }) => watermarks.alignment));
  const rows = width < 700 ? parts : Math.min(1, parts);
  return rows * STRIP_HEIGHT;
}

/** The name that Flink gives to how records get to a tier, unless they simply go forward. */
function exchangeInto(tier: Block[], { job }: Trace): string | undefined {
  if (tier[0]?.operator.role === 'window') return job.api === 'datastream' ? 'keyBy' : 'hash';
  return tier.some(({ nodes }) => nodes[0].isDealtTo) ? 'rebalance' : undefined;
}

/** The largest and fullest picture that fits. It tries smaller type, shorter names, grids, and last a column. */
export function layOutGraph(trace: Trace, size: Size, scale: number, wording: Wording): GraphLayout {
  const structure = structureOf(trace);
  const times = timeWidthsOf(trace, wording);

  /** The room for the blocks at a zoom, and how to put the rest of the picture round them. */
  function attempt(
    zoom: number,
    fit: Fit,
    flow: Flow,
  ): { constraints: Constraints; finish: (arrangement: Arrangement) => GraphLayout } {
    const inner = size.width / zoom - 2 * MARGIN;
    const footer = footerOf(trace, structure, inner, wording);
    const stripHeight = stripHeightOf(trace, inner);
    const above = 4 + stripHeight + (flow === 'across' ? EXCHANGE_HEIGHT : 6);
    const free = size.height / zoom - above - footer.height - MARGIN;
    const constraints: Constraints = {
      trace,
      structure,
      room: { width: inner, height: zoom === 1 ? Math.max(free, Math.min(LEAST_HEIGHT, free * 1.25)) : free },
      plan: (operator, detail) => planCard(trace, operator, { detail, fit }, times, wording),
    };
    const finish = ({ tiers, width, height }: Arrangement): GraphLayout => ({
      zoom: size.width / (width + 2 * MARGIN),
      flow,
      structure,
      width: width + 2 * MARGIN,
      height: above + Math.max(free, height) + footer.height + MARGIN,
      top: above + Math.max(0, free - height) / 2,
      blocks: tiers.flatMap(({ blocks }) => blocks),
      wires: wiresOf(tiers, structure, flow),
      exchanges: tiers.flatMap(({ blocks, gap }) => {
        const name = exchangeInto(blocks, trace);
        return name ? [{ name, along: gap, left: Math.min(...blocks.map((block) => block.x)) }] : [];
      }),
      stripHeight,
      footer,
    });
    return { constraints, finish };
  }

  const zooms = [...ZOOMS.map((zoom) => zoom * scale), ...ZOOMS.filter((zoom) => zoom < scale)];
  const { most, usual, less, least } = DETAILS;
  for (const allowGrids of [false, true]) {
    for (const zoom of allowGrids ? zooms.filter((one) => one <= scale) : zooms) {
      const details: NonEmpty<Detail> = zoom > scale ? [most, usual] : [most, usual, less, least];
      for (const fit of FITS.slice(0, zoom > scale ? 1 : undefined)) {
        const { constraints, finish } = attempt(zoom, fit, 'across');
        const arrangement = arrangeAcross(constraints, details, allowGrids);
        if (arrangement) return finish(arrangement);
      }
    }
  }
  const columns = mapNonEmpty(size.width < 600 ? NARROW_FITS : FITS, (fit) => {
    const { constraints, finish } = attempt(1, fit, 'down');
    return finish(arrangeDown(constraints));
  });
  // The one that has to shrink least, and then the one with the fewest nodes in grids.
  return columns.sort((a, b) => b.zoom - a.zoom || b.blocks.length - a.blocks.length)[0];
}
