import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'A periodic generator by hand', zh: '手写周期性生成器' },
  point: {
    en: 'The classic `AssignerWithPeriodicWatermarks`: each record updates a maximum, and every 200 ms Flink asks for that maximum less 3 s.',
    zh: '经典的 `AssignerWithPeriodicWatermarks`：每条记录更新最大值，Flink 每 200 ms 取一次“最大值减 3 s”。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'legacy-periodic', delay: 3000 } }],
    windows: [{ kind: 'tumbling', size: 10000 }],
    events: { key: 'a', ts: [10000, 11000, 12000, 13000, 18000, 12500, 12000, 17000, 19000, 20000, 23000] },
  },
  stops: [
    {
      at: { step: 'watermark' },
      en: 'A watermark before any record! This code starts its maximum at 0, so the first {tick} offers 0 − 3000.',
      zh: '还没有记录，就有了水位线！这段代码把最大值初始化为 0，所以第一个{周期}给出 0 − 3000。',
    },
    {
      at: { beforeRecord: 6 },
      ask: 'fate',
      en: '12500 is behind the watermark, 15000, and counts all the same. All that matters is that its window is still open.',
      zh: '12500 落后于水位线 15000，照样计入。关键只在于它的窗口还开着。',
    },
    {
      at: { record: 8 },
      ask: 'fires',
      en: '20000 only brought the watermark to 17000. It takes 23000 to bring it past 19999.',
      zh: '20000 只把水位线推到 17000。要到 23000，水位线才越过 19999。',
    },
  ],
} satisfies LessonFile;
