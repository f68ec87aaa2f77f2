import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'Write your own generator', zh: '自定义生成器' },
  point: {
    en: 'A `WatermarkGenerator` is two methods, `onEvent` and `onPeriodicEmit`. This one offers highest − 2000 on every third record.',
    zh: '`WatermarkGenerator` 只有 `onEvent` 和 `onPeriodicEmit` 两个方法。这一个每三条记录给出一次“最大时间戳 − 2000”。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'custom', onEvent: 'count % 3 == 0 ? highest - 2000 : none' } }],
    windows: [{ kind: 'tumbling', size: 5000 }],
    events: { key: 'a', ts: [1000, 4000, 3000, 8000, 2500, 9000, 13000, 7500, 12000] },
  },
  stops: [
    {
      at: { record: 3 },
      ask: 'watermark',
      en: 'The third record: 4000 − 2000. Your {generator} decides the value, and Flink takes no millisecond off it.',
      zh: '第三条记录：4000 − 2000。数值完全由你的{水位线生成器}决定，Flink 不会再减 1 ms。',
    },
    {
      at: { record: 4 },
      ask: 'fires',
      en: '8000 was high enough, but only the sixth record makes an offer: 9000 − 2000.',
      zh: '8000 其实已经够大，但要到第六条记录才会给出水位线：9000 − 2000。',
    },
    {
      at: 'end',
      en: 'Open Edit and change the formula. Try one that offers a lower value than before: Flink ignores it.',
      zh: '打开“编辑”改改公式。试着给出一个比之前更小的值：Flink 会忽略它。',
    },
  ],
} satisfies LessonFile;
