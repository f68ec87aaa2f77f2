import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'TUMBLE', zh: 'TUMBLE 滚动窗口' },
  point: {
    en: 'The bids from Flink’s documentation, summed every 10 minutes. The manual shows the table; here you see when each row comes.',
    zh: 'Flink 文档里的出价表，每 10 分钟求一次和。文档只给出结果表，这里能看到每一行何时输出。',
  },
  scenario: {
    sources: [{ bounded: true, watermarks: { generator: 'sql', delay: 1000 } }],
    windows: [{ kind: 'tumbling', size: 600000, aggregate: 'sum' }],
    // The prices and times of the Bid table in Flink's documentation of window aggregation.
    events: {
      ts: [1586937900000, 1586938020000, 1586938140000, 1586938260000, 1586938380000, 1586938620000],
      value: [4, 2, 5, 3, 1, 6],
    },
    api: 'sql-tvf',
  },
  stops: [
    {
      at: { watermarkAfter: 3 },
      ask: 'prints',
      en: '4 + 2 + 5. A {window function} emits each window once, when the watermark reaches its last millisecond.',
      zh: '4 + 2 + 5。水位线到达窗口的最后一毫秒时，{窗口表值函数}输出一次结果，且只输出一次。',
    },
    {
      at: { firing: 2 },
      en: 'No bid comes after 08:17. This row appears only because the input is {bounded}; on a live topic it would wait.',
      zh: '08:17 之后再没有出价。这一行能输出，只因为输入是{有界}的；换成实时的 topic，它会一直等下去。',
    },
  ],
} satisfies LessonFile;
