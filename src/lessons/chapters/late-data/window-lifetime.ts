import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'The life of a window', zh: '窗口的一生' },
  point: {
    en: 'Open, fired but kept, gone. With a delay of 2 s and lateness of 1 s, [0, 5000) fires on 7000 and is deleted on 8000.',
    zh: '开着、已触发但保留、已删除。延迟 2 s、允许迟到 1 s 时，[0, 5000) 在 7000 到来时触发，在 8000 到来时删除。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'bounded', delay: 2000 } }],
    windows: [{ kind: 'tumbling', size: 5000, allowedLateness: 1000 }],
    events: { key: 's1', ts: [1000, 2000, 7000, 3000, 8000, 4000] },
  },
  stops: [
    {
      at: { firing: 1 },
      en: 'End + {delay} = 7000 fires it. From now on it is only kept for late records.',
      zh: 'end + {延迟} = 7000，窗口触发。此后它只为迟到的记录而保留。',
    },
    {
      at: { beforeRecord: 4 },
      ask: 'fate',
      en: 'The watermark is 4999, and the window is kept until 5999. It takes 3000 and fires again.',
      zh: '水位线是 4999，窗口保留到 5999。它收下 3000，再次触发。',
    },
    {
      at: { step: 'cleanup' },
      en: 'End + delay + {allowed lateness} = 8000 deletes it, with no further result. Lateness is event time: waiting alone never uses it up.',
      zh: 'end + 延迟 + {允许迟到} = 8000，窗口被删除，不再输出。允许迟到按事件时间计，光是等待不会把它耗尽。',
    },
  ],
} satisfies LessonFile;
