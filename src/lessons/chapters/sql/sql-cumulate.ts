import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'CUMULATE', zh: 'CUMULATE 累积窗口' },
  point: {
    en: 'A running total that reports every 2 minutes and starts again every 10: windows with one start and growing ends.',
    zh: '每 2 分钟报告一次、每 10 分钟清零的累计值：窗口起点相同，终点逐步后移。',
  },
  scenario: {
    sources: [{ bounded: true, watermarks: { generator: 'sql', delay: 1000 } }],
    windows: [{ kind: 'cumulate', size: 600000, step: 120000, aggregate: 'sum' }],
    // The prices and times of the Bid table in Flink's documentation of window aggregation.
    events: {
      ts: [1586937900000, 1586938020000, 1586938140000, 1586938260000, 1586938380000, 1586938620000],
      value: [4, 2, 5, 3, 1, 6],
    },
    api: 'sql-tvf',
  },
  stops: [
    {
      at: { firing: 1 },
      ask: 'prints',
      en: '4, then 4 + 2. Each {cumulate window} holds everything since 08:00.',
      zh: '先是 4，再是 4 + 2。每个{累积窗口}都包含 08:00 以来的全部数据。',
    },
    {
      at: { firing: 6 },
      en: '4 again, with no new bid. Once a period has data, every remaining step is reported, changed or not.',
      zh: '没有新的出价，还是输出了 4。一个周期只要有过数据，之后的每一步都会输出，无论是否变化。',
    },
  ],
} satisfies LessonFile;
