import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'A delay in SQL', zh: 'SQL 中的延迟' },
  point: {
    en: "`ts - INTERVAL '2' SECOND` holds the watermark back, and is what keeps rows that come out of order.",
    zh: "`ts - INTERVAL '2' SECOND` 让水位线慢下来，乱序的行就靠它保住。",
  },
  scenario: {
    sources: [{ watermarks: { generator: 'sql', delay: 2000 } }],
    windows: [{ kind: 'tumbling', size: 5000, aggregate: 'sum' }],
    events: {
      key: '1001',
      ts: [1000, 2000, 5000, 6000, 3000, 7000, 4000],
      value: [10, 20, 30, 40, 50, 60, 70],
    },
    api: 'sql-group-window',
    display: { time: 'seconds' },
  },
  stops: [
    {
      at: { record: 1 },
      ask: 'watermark',
      en: '2 s − 2 s is 0, and SQL’s watermark operator sends only values above 0. So there is none yet.',
      zh: '2 s − 2 s 等于 0，而 SQL 的水位线算子只发出大于 0 的值，所以还没有水位线。',
    },
    {
      at: { beforeRecord: 5 },
      ask: 'fate',
      en: 'The {watermark} is at 4 s, short of 4.999 s, so the window is open and the 50 counts.',
      zh: '{水位线}在 4 s，还不到 4.999 s，窗口开着，这个 50 被计入。',
    },
    {
      at: { firing: 1 },
      en: '10 + 20 + 50, fired by the row at 7 s. One at 6.999 s would have been enough.',
      zh: '10 + 20 + 50，由 7 s 这一行触发。其实 6.999 s 就够了。',
    },
  ],
} satisfies LessonFile;
