import type { JobWatermarks } from '../../scenario';
import type { Context } from '../context';
import { endWith, indent, paragraphs, tagged, type Part } from '../lines';
import { generatorCode } from './generators';
import { block, chain, duration, legacyTime, long, override } from './syntax';

/** Statements for `main`, and the classes that they need. */
export interface Section {
  statements: Part;
  classes?: Part;
}

type LegacyWatermarks = JobWatermarks<'legacy-bounded' | 'legacy-periodic'> & { idleTimeout: undefined };

/** A legacy assigner is one object for all partitions, and has no idleness. Only 1.20 has the periodic one. */
function usesLegacyAssigner({ job }: Context, watermarks: JobWatermarks): watermarks is LegacyWatermarks {
  const { generator, assignAt, idleTimeout } = watermarks;
  const isShipped =
    generator === 'legacy-bounded' || (generator === 'legacy-periodic' && job.flink === '1.20');
  return isShipped && assignAt !== 'source' && idleTimeout === undefined && job.sources.length === 1;
}

function legacyAssigner({ job }: Context, { generator, delay }: LegacyWatermarks, variable: string): Part {
  const isOld = job.flink === '1.20';
  const declaration = `${isOld ? 'AssignerWithPeriodicWatermarks' : 'WatermarkStrategy'}<Event> ${variable} =`;
  const assigner =
    generator === 'legacy-bounded'
      ? block(
          tagged(
            'generator',
            0,
            `new BoundedOutOfOrdernessTimestampExtractor<Event>(${(isOld ? legacyTime : duration)(delay)})`,
          ),
          override('public long extractTimestamp(Event event)', 'return event.ts;'),
        )
      : block(
          'new AssignerWithPeriodicWatermarks<Event>()',
          paragraphs(
            [
              `private final long maxOutOfOrderness = ${long(delay)};`,
              'private long currentMaxTimestamp = 0;',
            ],
            override('public long extractTimestamp(Event event, long recordTimestamp)', [
              'currentMaxTimestamp = Math.max(currentMaxTimestamp, event.ts);',
              'return event.ts;',
            ]),
            override(
              'public Watermark getCurrentWatermark()',
              tagged('generator', 0, 'return new Watermark(currentMaxTimestamp - maxOutOfOrderness);'),
            ),
          ),
        );
  return [declaration, indent(4, endWith(';', assigner))];
}

/** Declares `variable` as the source's watermark strategy. */
export function strategySection(
  context: Context,
  watermarks: JobWatermarks,
  source: number,
  variable: string,
): Section {
  if (usesLegacyAssigner(context, watermarks))
    return { statements: legacyAssigner(context, watermarks, variable) };

  const { idleTimeout, alignment } = watermarks;
  const { call, classes } = generatorCode(context, watermarks, source);
  const statements = chain(`WatermarkStrategy<Event> ${variable} = WatermarkStrategy`, [
    tagged('generator', source, `.<Event>${call}`),
    '.withTimestampAssigner((event, recordTimestamp) -> event.ts)',
    idleTimeout !== undefined && tagged('idleness', source, `.withIdleness(${duration(idleTimeout)})`),
    alignment &&
      tagged(
        'alignment',
        source,
        `.withWatermarkAlignment("group", ${duration(alignment.maxDrift)}, ${duration(alignment.updateInterval)})`,
      ),
  ]);
  return { statements, classes };
}
