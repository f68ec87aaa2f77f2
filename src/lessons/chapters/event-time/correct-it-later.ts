import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'Answer now, correct it later', zh: '先给结果，再作更正' },
  point: {
    en: 'The other way to handle a delay: fire without waiting, keep the window for a while, and fire again if more arrives.',
    zh: '对付耽搁的另一种办法：不等待，先触发，把窗口多留一会儿，有新记录就再触发一次。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'time-lag', delay: 0 } }],
    windows: [{ kind: 'sliding', size: 10000, slide: 5000, allowedLateness: 5000 }],
    events: { key: 'a', ts: [13000, 16000, 13000], at: [13000, 16000, 19000] },
    display: { time: 'seconds' },
  },
  stops: [
    {
      at: { firing: 1 },
      en: 'It fires at 15 s with 1. With 5 s of {allowed lateness}, the window is kept instead of deleted.',
      zh: '窗口在 15 s 触发，输出 1。因为{允许迟到} 5 s，它被保留下来，没有删除。',
    },
    {
      at: { beforeRecord: 3 },
      ask: 'fate',
      en: 'The window fires again, now with 2. Whoever reads the results must let the second replace the first.',
      zh: '窗口再次触发，这次输出 2。下游必须用第二个结果覆盖第一个。',
    },
  ],
} satisfies LessonFile;
