import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'A query that returns nothing', zh: '没有结果的查询' },
  point: {
    en: 'The topic has rows and the query runs, but `CURRENT_WATERMARK` stays NULL. One of three partitions is empty.',
    zh: 'topic 里有数据，查询也在运行，`CURRENT_WATERMARK` 却一直是 NULL。三个分区里有一个是空的。',
  },
  scenario: {
    sources: [
      { kind: 'kafka', partitions: 3, parallelism: 1, watermarks: { generator: 'sql', delay: 5000 } },
    ],
    windows: [{ kind: 'tumbling', size: 60000 }],
    // The rows come from a run published on rmoff.net.
    events: { ts: [1745574265000, 1745574268000], partition: [0, 2] },
    api: 'sql-tvf',
  },
  stops: [
    {
      at: { record: 2 },
      ask: 'holder',
      en: 'Kafka’s connector keeps a watermark for each {partition}. Partition 1 has none, so neither has the table.',
      zh: 'Kafka 连接器为每个{分区}各维护一条水位线。分区 1 没有，整张表也就没有。',
    },
    {
      at: 'end',
      en: 'More rows in partitions 0 and 2 would change nothing. The next lesson sets an idle timeout.',
      zh: '往分区 0 和 2 写再多的行也没有用。下一课来设置空闲超时。',
    },
  ],
} satisfies LessonFile;
