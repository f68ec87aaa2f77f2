import type { Api } from './api';

export type GeneratorField = 'delay' | 'when' | 'onEvent' | 'onPeriodicEmit';

/** What the format, the editor and the search know of a kind of watermark generator. */
export interface GeneratorDescriptor {
  /** The fields that it takes, beside those that every generator has. */
  fields: readonly GeneratorField[];
  /** The APIs that have it, if not all do. */
  only?: readonly Api[];
  /** Its watermark goes by the wall clock, whatever the records say. */
  followsClock?: boolean;
  /** What Flink calls it, and its delay. */
  flinkName: string;
  delayName?: string;
  /** The names, old and new, under which people look for it. */
  searchNames: string;
}

const DATASTREAM = ['datastream'] as const;

const DESCRIPTORS = {
  bounded: {
    fields: ['delay'],
    only: DATASTREAM,
    flinkName: 'forBoundedOutOfOrderness',
    delayName: 'maxOutOfOrderness',
    searchNames: 'WatermarkStrategy forBoundedOutOfOrderness BoundedOutOfOrdernessWatermarks',
  },
  monotonous: {
    fields: [],
    only: DATASTREAM,
    flinkName: 'forMonotonousTimestamps',
    searchNames:
      'WatermarkStrategy forMonotonousTimestamps AscendingTimestampsWatermarks AscendingTimestampExtractor',
  },
  'legacy-bounded': {
    fields: ['delay'],
    only: DATASTREAM,
    flinkName: 'BoundedOutOfOrdernessTimestampExtractor',
    delayName: 'maxOutOfOrderness',
    searchNames: 'BoundedOutOfOrdernessTimestampExtractor maxOutOfOrderness',
  },
  'legacy-periodic': {
    fields: ['delay'],
    only: DATASTREAM,
    flinkName: 'AssignerWithPeriodicWatermarks',
    searchNames: 'AssignerWithPeriodicWatermarks getCurrentWatermark currentMaxTimestamp maxOutOfOrderness',
  },
  'time-lag': {
    fields: ['delay'],
    only: DATASTREAM,
    followsClock: true,
    flinkName: 'onPeriodicEmit',
    searchNames: 'TimeLagWatermarkGenerator maxTimeLag currentTimeMillis',
  },
  punctuated: {
    fields: ['delay', 'when'],
    only: DATASTREAM,
    flinkName: 'onEvent',
    searchNames: 'AssignerWithPunctuatedWatermarks checkAndGetNextWatermark onEvent emitWatermark',
  },
  custom: {
    fields: ['delay', 'onEvent', 'onPeriodicEmit'],
    only: DATASTREAM,
    flinkName: 'WatermarkGenerator',
    searchNames: 'WatermarkGenerator forGenerator onEvent onPeriodicEmit emitWatermark',
  },
  sql: {
    fields: ['delay'],
    only: ['sql-tvf', 'sql-group-window'],
    flinkName: 'WATERMARK FOR',
    delayName: 'ts - INTERVAL',
    searchNames: 'WATERMARK FOR INTERVAL rowtime CURRENT_WATERMARK',
  },
  none: { fields: [], flinkName: 'noWatermarks', searchNames: 'noWatermarks' },
} as const satisfies Record<string, GeneratorDescriptor>;

export type GeneratorKind = keyof typeof DESCRIPTORS;
export const GENERATORS = Object.keys(DESCRIPTORS) as GeneratorKind[];

export type FieldOfGenerator<Kind extends GeneratorKind> = (typeof DESCRIPTORS)[Kind]['fields'][number];

export function generatorDescriptor(kind: GeneratorKind): GeneratorDescriptor {
  return DESCRIPTORS[kind];
}

export function generatorTakes(kind: GeneratorKind, field: GeneratorField): boolean {
  return generatorDescriptor(kind).fields.includes(field);
}

export function generatorsFor(api: Api): GeneratorKind[] {
  return GENERATORS.filter((kind) => generatorDescriptor(kind).only?.includes(api) ?? true);
}
