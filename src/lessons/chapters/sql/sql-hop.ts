import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'HOP', zh: 'HOP 滑动窗口' },
  point: {
    en: 'Windows of 10 minutes that start every 5. Each bid is summed twice.',
    zh: '窗口长 10 分钟，每 5 分钟开一个。每笔出价都被累加两次。',
  },
  scenario: {
    sources: [{ bounded: true, watermarks: { generator: 'sql', delay: 1000 } }],
    windows: [{ kind: 'sliding', size: 600000, slide: 300000, aggregate: 'sum' }],
    // The prices and times of the Bid table in Flink's documentation of window aggregation.
    events: {
      ts: [1586937900000, 1586938020000, 1586938140000, 1586938260000, 1586938380000, 1586938620000],
      value: [4, 2, 5, 3, 1, 6],
    },
    api: 'sql-tvf',
  },
  stops: [
    {
      at: { record: 1 },
      en: '08:05 is in [08:00, 08:10) and in [08:05, 08:15). HOP is SQL’s name for a {sliding window}.',
      zh: '08:05 既属于 [08:00, 08:10)，也属于 [08:05, 08:15)。HOP 就是 SQL 里的{滑动窗口}。',
    },
    {
      at: { watermarkAfter: 5 },
      ask: 'prints',
      en: '4 + 2 + 5 + 3 + 1. The first three were in the previous row too, so never add HOP results up.',
      zh: '4 + 2 + 5 + 3 + 1。前三笔也在上一行结果里，所以 HOP 的结果不能直接相加。',
    },
  ],
} satisfies LessonFile;
