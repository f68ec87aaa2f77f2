import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'Leaving room for disorder', zh: '给乱序留出余地' },
  point: {
    en: '`forBoundedOutOfOrderness` keeps the watermark a fixed delay behind the highest timestamp, so that stragglers still count.',
    zh: '`forBoundedOutOfOrderness` 让水位线与最大时间戳保持固定的延迟，掉队的记录因此还能计入。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'bounded', delay: 2000 } }],
    windows: [{ kind: 'tumbling', size: 5000 }],
    events: { key: 's1', ts: [1000, 2000, 5000, 6000, 3000, 7000, 4000] },
  },
  stops: [
    {
      at: { record: 3 },
      ask: 'watermark',
      en: 'Highest − {delay} − 1 = 5000 − 2000 − 1. Record 5000 belongs to the next window, yet [0, 5000) stays open.',
      zh: '最大时间戳 − {延迟} − 1 = 5000 − 2000 − 1。记录 5000 已属于下一个窗口，而 [0, 5000) 仍然开着。',
    },
    {
      at: { watermarkAfter: 4 },
      ask: 'watermark',
      en: '3000 is counted, and the watermark stays at 3999. It follows the highest timestamp, not the latest, and never goes back.',
      zh: '3000 被计入，水位线仍是 3999。它跟随的是最大的时间戳，不是最新的，而且从不后退。',
    },
    {
      at: { firing: 1 },
      en: 'End + delay = 7000 is the first timestamp that fires it: 7000 − 2000 − 1 = 4999, the window’s last millisecond.',
      zh: '能触发它的最小时间戳是 end + 延迟 = 7000：7000 − 2000 − 1 = 4999，正是窗口的最后一毫秒。',
    },
  ],
} satisfies LessonFile;
