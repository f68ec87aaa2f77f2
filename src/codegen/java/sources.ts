import { takesMarkers, type JobSource } from '../../scenario';
import type { Context } from '../context';
import { endWith, paragraphs, tagged, type Part } from '../lines';
import { KAFKA_ADDRESS, socketPort, topicOf } from '../places';
import { strategySection, type Section } from './strategy';
import { block, chain, override, widened } from './syntax';

interface Names {
  stream: string;
  strategy: string;
  kafka: string;
}

function namesOf(prefix: string | undefined): Names {
  if (!prefix) return { stream: 'events', strategy: 'strategy', kafka: 'kafka' };
  return { stream: prefix, strategy: `${prefix}Strategy`, kafka: `${prefix}Kafka` };
}

function kafkaSource(source: JobSource, index: number, names: Names): Part {
  return chain(`KafkaSource<Event> ${names.kafka} = KafkaSource.<Event>builder()`, [
    `.setBootstrapServers("${KAFKA_ADDRESS}")`,
    `.setTopics("${topicOf(index)}")`,
    '.setStartingOffsets(OffsetsInitializer.earliest())',
    source.bounded && '.setBounded(OffsetsInitializer.latest())',
    '.setValueOnlyDeserializer(new EventSchema())',
    '.build()',
  ]);
}

function streamCalls({ shape, comment }: Context, source: JobSource, index: number, names: Names): Part {
  const { kind, parallelism, mapParallelism, watermarks } = source;
  const isInSource = kind === 'kafka' && watermarks.assignAt === 'source';
  const isAfterMap = watermarks.assignAt === 'after-map';
  const generators = (isAfterMap ? mapParallelism : undefined) ?? parallelism;
  const about = comment((words) => (generators > 1 ? words.perSubtask : words.oneGenerator));
  const generates = watermarks.generator !== 'none';
  const assign = [generates && about, `.assignTimestampsAndWatermarks(${names.strategy})`];
  const dropMarkers = shape.hasBareMarkers &&
    takesMarkers(watermarks) && [
      comment((words) => words.markerOnly),
      widened(generators, '.filter(event -> !event.markerOnly)'),
    ];
  const passOn = mapParallelism !== undefined && widened(mapParallelism, '.map(event -> event)');

  if (kind === 'socket') {
    const read = tagged('source', index, `.socketTextStream("localhost", ${socketPort(index)})`);
    return [read, widened(generators, '.map(Event::parse)'), assign, dropMarkers, !isAfterMap && passOn];
  }
  const strategy = isInSource ? names.strategy : 'WatermarkStrategy.noWatermarks()';
  const read = widened(
    parallelism,
    tagged('source', index, `.fromSource(${names.kafka}, ${strategy}, "${topicOf(index)}")`),
  );
  if (isInSource) return [generates && comment((words) => words.perPartition), read, dropMarkers, passOn];
  return isAfterMap ? [read, passOn, assign, dropMarkers] : [read, assign, dropMarkers, passOn];
}

function connection({ comment }: Context): Part {
  const passOn = ['map1', 'map2'].map((method) =>
    override(`public Event ${method}(Event event)`, 'return event;'),
  );
  return [
    comment((words) => words.lowerOfTwo),
    chain('DataStream<Event> events = first', [
      tagged('two-input', 0, '.connect(second)'),
      endWith(')', block('.map(new CoMapFunction<Event, Event, Event>()', paragraphs(...passOn))),
    ]),
  ];
}

/** Everything up to the stream called `events`. */
export function sourceSections(context: Context): Section[] {
  const { sources } = context.job;
  const sections = sources.map((source, index): Section => {
    const names = namesOf(sources.length > 1 ? ['first', 'second'][index] : undefined);
    const { statements, classes } = strategySection(context, source.watermarks, index, names.strategy);
    const stream = chain(
      `DataStream<Event> ${names.stream} = env`,
      streamCalls(context, source, index, names),
    );
    return {
      statements: paragraphs(
        source.kind === 'kafka' && kafkaSource(source, index, names),
        statements,
        stream,
      ),
      classes,
    };
  });
  return sources.length > 1 ? [...sections, { statements: connection(context) }] : sections;
}
