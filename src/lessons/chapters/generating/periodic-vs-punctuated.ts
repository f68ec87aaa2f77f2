import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'Periodic against punctuated', zh: '周期性与断点式' },
  point: {
    en: 'Twelve records in just over half a second, through a periodic generator (A) and a punctuated one (B). Count the watermarks that each sends.',
    zh: '半秒多一点的时间里来了十二条记录，分别经过周期性（A）和断点式（B）生成器。数一数各发了多少条水位线。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'monotonous' } }],
    windows: [{ kind: 'tumbling', size: 5000 }],
    events: {
      key: 'a',
      ts: [1000, 2000, 3000, 4000, 5000, 6000, 7000, 8000, 9000, 10000, 11000, 12000],
      at: [1010, 1060, 1110, 1160, 1210, 1260, 1310, 1360, 1410, 1460, 1510, 1560],
    },
  },
  view: 'compare',
  compare: {
    sources: [{ watermarks: { generator: 'punctuated', delay: 0 } }],
    windows: [{ kind: 'tumbling', size: 5000 }],
    events: [],
  },
  stops: [
    {
      at: { step: 'watermark' },
      en: 'Four records, one periodic watermark, sent on the {tick} at 1.2 s. The {punctuated} generator has already sent four.',
      zh: '四条记录，周期性生成器只在 1.2 s 的{周期}发了一条水位线。{断点式}生成器已经发了四条。',
    },
    {
      at: { firing: 1 },
      en: 'The price: this window fires at 1.4 s, where the punctuated job fired it at 1.21 s. A result waits up to one interval.',
      zh: '代价是：这个窗口在 1.4 s 触发，而断点式作业在 1.21 s 就触发了。结果最多晚一个周期。',
    },
    {
      at: 'end',
      en: '3 watermarks against 12, for the same results. Every watermark goes to every subtask downstream, so busy jobs use periodic ones.',
      zh: '结果相同，水位线却是 3 条对 12 条。每条水位线都要发给下游所有子任务，所以繁忙的作业都用周期性的。',
    },
  ],
} satisfies LessonFile;
