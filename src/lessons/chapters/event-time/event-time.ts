import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'Counting by event time', zh: '按事件时间计数' },
  point: {
    en: 'Let each message’s own timestamp pick its windows. That mends two counts of three: the first window still does not wait.',
    zh: '让消息自带的时间戳来决定窗口。三个结果对了两个，因为第一个窗口仍然不肯等。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'time-lag', delay: 0 } }],
    windows: [{ kind: 'sliding', size: 10000, slide: 5000 }],
    events: { key: 'a', ts: [13000, 16000, 13000], at: [13000, 16000, 19000] },
    display: { time: 'seconds' },
  },
  stops: [
    {
      at: { firing: 1 },
      en: 'An {event time} window fires when the {watermark} says so. This watermark just copies the wall clock, so [5 s, 15 s) fires at 15 s, one short.',
      zh: '{事件时间}窗口何时触发，由{水位线}说了算。这里的水位线照搬系统时钟，所以 [5 s, 15 s) 在 15 s 就触发了，少了一条。',
    },
    {
      at: { beforeRecord: 3 },
      ask: 'fate',
      en: 'Its timestamp puts it in [10 s, 20 s) and keeps it out of [15 s, 25 s). Its other window, [5 s, 15 s), is gone.',
      zh: '时间戳让它进了 [10 s, 20 s)，也没有误入 [15 s, 25 s)。但它的另一个窗口 [5 s, 15 s) 已经不在了。',
    },
    {
      at: 'end',
      en: '1, 3, 1. Timestamps say where a record belongs. They cannot say how long to wait for it.',
      zh: '1、3、1。时间戳能说明记录属于哪里，却说不出该等它多久。',
    },
  ],
} satisfies LessonFile;
