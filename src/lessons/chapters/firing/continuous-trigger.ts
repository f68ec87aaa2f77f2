import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'Early results', zh: '提前输出' },
  point: {
    en: '`ContinuousEventTimeTrigger` reports a window’s progress every 4 s of event time, before the window is complete.',
    zh: '`ContinuousEventTimeTrigger` 在窗口结束之前，每隔 4 s 事件时间就输出一次当前结果。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'monotonous' } }],
    windows: [{ kind: 'tumbling', size: 10000, trigger: { kind: 'continuous', interval: 4000 } }],
    events: { key: 'a', ts: [1000, 3000, 5000, 7000, 9000, 9500, 10000] },
  },
  stops: [
    {
      at: { watermarkAfter: 2 },
      ask: 'prints',
      en: 'The {timer} was set for 4000, yet 5000 is in the result. It reached the window before the watermark that it caused.',
      zh: '{定时器}定在 4000，结果里却有 5000：这条记录比它产生的水位线先到窗口。',
    },
    {
      at: { firing: 3 },
      en: '3, 5, 6: each result holds everything so far. Only this one, at end − 1, is final.',
      zh: '3、5、6：每个结果都包含此前的全部记录。只有 end − 1 处的这一个才是最终结果。',
    },
  ],
} satisfies LessonFile;
