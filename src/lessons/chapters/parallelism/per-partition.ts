import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'A generator for each partition', zh: '每个分区一个生成器' },
  point: {
    en: 'Give the strategy to `fromSource`, and each partition has a watermark of its own. The source sends on the lowest.',
    zh: '把水位线策略传给 `fromSource`，每个分区就有了自己的水位线，数据源发出其中最小的。',
  },
  scenario: {
    sources: [{ kind: 'kafka', partitions: 2, watermarks: { generator: 'monotonous', assignAt: 'source' } }],
    windows: [{ kind: 'tumbling', size: 10000 }],
    events: { key: 'a', ts: [1000, 15000, 2000, 16000], partition: [0, 0, 1, 1] },
  },
  stops: [
    {
      at: { record: 2 },
      ask: 'watermark',
      en: '{Partition} 0 is at 14999, but partition 1 has no watermark yet, so the source has none either.',
      zh: '{分区} 0 已到 14999，但分区 1 还没有水位线，所以数据源也没有。',
    },
    {
      at: { watermarkAfter: 3 },
      ask: 'prints',
      en: 'Both records count, with no {delay} at all. Disorder between partitions costs nothing when each has its own generator.',
      zh: '两条记录都计入了，而且没有设任何{延迟}。每个分区各有生成器时，分区之间的乱序不会丢数据。',
    },
  ],
} satisfies LessonFile;
