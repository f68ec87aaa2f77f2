import type { Trace } from '../../engine/trace/trace';
import { markWidth } from '../kit/RecordMark';
import { markLabel } from '../kit/describe';
import { blocksOf, cardsOf, CELL, crowdOf, type Block, type OperatorShape, type Size } from './block';
import { DETAILS, type CardPlan, type Detail } from './card-plan';
import type { Operator, Structure } from './structure';

/** What both ways of arranging need to know. */
export interface Brief {
  trace: Trace;
  structure: Structure;
  room: Size;
  plan: (operator: Operator, detail: Detail) => CardPlan;
}

export interface Arrangement {
  /** By stage. */
  blocks: Block[][];
  /** Along the flow, the middle of the gap before each stage. */
  gaps: number[];
  width: number;
  height: number;
}

const SPACING = 5;
const SIDE_SPACING = 18;
const PIPE = { least: 104, most: 190 };

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function extent({ shape, count }: OperatorShape, side: keyof Size): number {
  return count * (shape[side] + SPACING) - SPACING;
}

function weightOf(side: number, { stages }: Structure): number {
  const counts = stages.flat().map((operator) => (operator.side === side ? operator.nodes.length : 0));
  return Math.min(8, Math.max(...counts)) + 0.5;
}

/** Where an operator may stand across the flow: each source has a band of its own until they meet. */
function bandOf({ side }: Operator, weights: number[], length: number): { from: number; length: number } {
  if (side === undefined || weights.length === 1) return { from: 0, length };
  const first = ((length - SIDE_SPACING) * weights[0]!) / sum(weights);
  const second = first + SIDE_SPACING;
  return side === 0 ? { from: 0, length: first } : { from: second, length: length - second };
}

/** The centre of the `index`th of `count` blocks that share a band evenly. */
function centreIn(band: { from: number; length: number }, index: number, count: number): number {
  return band.from + ((index + 0.5) * (band.length + SPACING)) / count - SPACING / 2;
}

/** A record comes to rest in the gap before its window. */
function restingRoom({ records }: Trace, stage: number): number {
  const latest = records.slice(-2000).filter((record) => record.stage === stage);
  return 24 + latest.reduce((most, record) => Math.max(most, markWidth(markLabel(record), 12)), 24);
}

/** Left to right. Undefined when that is too wide for the room, or needs a crowd and may have none. */
export function arrangeAcross(
  brief: Brief,
  details: Detail[],
  allowCrowds: boolean,
): Arrangement | undefined {
  const { trace, structure, room, plan } = brief;
  const weights = trace.job.sources.map((_, side) => weightOf(side, structure));

  function shapeOf(operator: Operator, pipe: number): OperatorShape {
    const { length } = bandOf(operator, weights, room.height);
    const choices = details.map((detail) => cardsOf(operator, plan(operator, detail), 'across', pipe));
    const fitting = choices.find((choice) => extent(choice, 'height') <= length);
    if (fitting || !allowCrowds || operator.nodes.length <= 2) return fitting ?? choices.at(-1)!;
    const card = plan(operator, DETAILS[1]);
    const rows = Math.max(1, Math.floor((length - card.height) / CELL.pitch) - 1);
    return crowdOf(operator, card, 'across', pipe, Math.min(8, Math.ceil(operator.nodes.length / rows)));
  }
  const shapesWith = (pipe: number): OperatorShape[][] =>
    structure.stages.map((stage) => stage.map((operator) => shapeOf(operator, pipe)));
  const widthOf = (stage: OperatorShape[]): number => Math.max(...stage.map(({ shape }) => shape.width));

  // Wires that cross need room to be told apart.
  const wanted = structure.stages.map((stage, index) => {
    const crosses = stage.some(({ slots, nodes }) => slots > 0 || nodes.length > 1);
    const least = stage[0]!.role === 'window' ? restingRoom(trace, stage[0]!.nodes[0]!.group) : 24;
    return index === 0
      ? { least: 0, share: 0 }
      : { least, share: crosses && stage[0]!.role !== 'sink' ? 2 : 1 };
  });
  const spareWith = (shapes: OperatorShape[][]): number =>
    room.width - sum(shapes.map(widthOf)) - sum(wanted.map((gap) => gap.least));
  const slack = spareWith(shapesWith(PIPE.least));
  if (slack < 0) return undefined;
  const shapes = shapesWith(Math.min(PIPE.most, PIPE.least + slack / 2));

  const heightFor = (shape: OperatorShape): number =>
    (extent(shape, 'height') + SPACING * 2) / (bandOf(shape.operator, weights, 1000).length / 1000);
  const needed = Math.max(...shapes.flat().map(heightFor)) - SPACING * 2;
  const overflows = shapes
    .flat()
    .some((shape) => extent(shape, 'height') > bandOf(shape.operator, weights, room.height).length);
  if (overflows && !allowCrowds) return undefined;
  const height = overflows ? Math.max(room.height, needed * 1.03) : Math.min(room.height, needed * 1.6);

  const unit = Math.min(90, spareWith(shapes) / sum(wanted.map((gap) => gap.share)));
  let x = (spareWith(shapes) - unit * sum(wanted.map((gap) => gap.share))) / 2;
  const gaps: number[] = [];
  const blocks = shapes.map((stage, index) => {
    const gap = wanted[index]!.least + unit * wanted[index]!.share;
    const left = x + gap;
    gaps.push(x + gap / 2);
    x = left + widthOf(stage);
    return stage.flatMap((one) => {
      const band = bandOf(one.operator, weights, height);
      const { cardTop, card, height: tall } = one.shape;
      return blocksOf(one, (nth) => {
        const centre = centreIn(band, nth, one.count);
        // A crowd's card lines up with its neighbours where the cells above it leave room.
        return {
          x: left,
          y: Math.max(Math.min(band.from, centre - tall / 2), centre - cardTop - card.height / 2),
        };
      });
    });
  });
  return { blocks, gaps, width: room.width, height };
}

/** Partitions have no wires coming in, so they may stand in two rows, like bricks. */
function canStagger({ operator, shape, count }: OperatorShape, length: number): boolean {
  return operator.role === 'partition' && (2 * (length - shape.width)) / (count - 1) >= shape.width + 12;
}

/** Top to bottom, for a narrow screen or a long job. It is wider than the room only if one card is. */
export function arrangeDown({ trace, structure, room, plan }: Brief): Arrangement {
  const weights = trace.job.sources.map(() => 1);
  const shapes = structure.stages.map((stage) =>
    stage.map((operator): OperatorShape => {
      const { length } = bandOf(operator, weights, room.width);
      const choices = DETAILS.slice(1).map((detail) => cardsOf(operator, plan(operator, detail), 'down', 0));
      const fitting = choices.find((choice) => extent(choice, 'width') <= length);
      if (fitting || operator.nodes.length === 1) return fitting ?? choices.at(-1)!;
      if (canStagger(choices.at(-1)!, length)) return { ...choices.at(-1)!, isStaggered: true };
      const columns = Math.min(operator.nodes.length, 16, Math.floor(length / CELL.pitch));
      return crowdOf(operator, choices[0]!.shape.card, 'down', 0, columns);
    }),
  );
  const widthFor = (shape: OperatorShape): number =>
    shape.operator.side === undefined || weights.length === 1
      ? extent(shape, 'width')
      : 2 * extent(shape, 'width') + SIDE_SPACING;
  const width = Math.max(
    room.width,
    ...shapes
      .flat()
      .filter((shape) => !shape.isStaggered)
      .map(widthFor),
  );

  let y = 0;
  const gaps: number[] = [];
  const blocks = shapes.map((stage, index) => {
    const gap = index === 0 ? 0 : stage[0]!.operator.role === 'window' ? 50 : 30;
    const top = y + gap;
    gaps.push(y + gap / 2);
    y =
      top +
      Math.max(
        ...stage.map(({ shape, isStaggered }) => (isStaggered ? 2 * shape.height + SPACING : shape.height)),
      );
    return stage.flatMap((one) => {
      const band = bandOf(one.operator, weights, width);
      if (one.isStaggered) {
        const pitch = (band.length - one.shape.width) / (one.count - 1);
        return blocksOf(one, (nth) => ({
          x: band.from + nth * pitch,
          y: top + (nth % 2) * (one.shape.height + SPACING),
        }));
      }
      return blocksOf(one, (nth) => ({ x: centreIn(band, nth, one.count) - one.shape.width / 2, y: top }));
    });
  });
  return { blocks, gaps, width, height: y };
}
