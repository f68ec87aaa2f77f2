import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'Only some records move time', zh: '只有部分记录推动时间' },
  point: {
    en: 'Here only an even timestamp makes a watermark, much as a special marker would in a real stream.',
    zh: '这里只有偶数时间戳才产生水位线，就像真实数据流里的特殊标记。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'punctuated', when: 'even' } }],
    windows: [{ kind: 'tumbling', size: 10000 }],
    events: { key: 'a', ts: [10000, 15001, 20001, 19000, 20002, 18000] },
  },
  stops: [
    {
      at: { record: 2 },
      ask: 'watermark',
      en: '20001 is past the window’s end, but odd. The {watermark} stays at 10000 and nothing fires.',
      zh: '20001 已超过窗口的结束时间，但它是奇数。{水位线}停在 10000，什么也不触发。',
    },
    {
      at: { watermarkAfter: 4 },
      ask: 'prints',
      en: '20002 is even, and fires the window. 19000 got in only because 20001 made no watermark.',
      zh: '20002 是偶数，窗口触发。19000 能赶上，全因为 20001 没有产生水位线。',
    },
  ],
} satisfies LessonFile;
