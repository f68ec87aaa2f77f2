import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'One generator for two partitions', zh: '两个分区共用一个生成器' },
  point: {
    en: 'Each Kafka partition is in order, but their mix is not. A generator placed after the source sees only the mix.',
    zh: '每个 Kafka 分区内部有序，混在一起就乱了。放在数据源之后的生成器只能看到混合后的流。',
  },
  scenario: {
    sources: [
      { kind: 'kafka', partitions: 2, watermarks: { generator: 'monotonous', assignAt: 'after-source' } },
    ],
    windows: [{ kind: 'tumbling', size: 10000 }],
    events: { key: 'a', ts: [1000, 15000, 2000, 16000], partition: [0, 0, 1, 1] },
  },
  stops: [
    {
      at: { firing: 1 },
      en: '{Partition} 0 alone has pushed the watermark to 14999. `assignTimestampsAndWatermarks` cannot know that partition 1 is still to be read.',
      zh: '仅凭{分区} 0，水位线就到了 14999。`assignTimestampsAndWatermarks` 无从知道分区 1 还没读。',
    },
    {
      at: { beforeRecord: 3 },
      ask: 'fate',
      en: 'It is the very first record of its partition, and already {late}. The next lesson mends this.',
      zh: '它是所在分区的第一条记录，却已经{迟到}。下一课解决这个问题。',
    },
  ],
} satisfies LessonFile;
