import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'One delay, two wrong counts', zh: '一次耽搁，两个错误' },
  point: {
    en: 'The same three messages, but the network holds one up for 6 s. Windows that go by arrival put it in the wrong place.',
    zh: '还是那三条消息，其中一条在网络上耽搁了 6 s。按到达时间划分的窗口把它放错了地方。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'none' } }],
    windows: [{ kind: 'sliding', size: 10000, slide: 5000, time: 'processing' }],
    events: { key: 'a', ts: [13000, 16000, 13000], at: [13000, 16000, 19000] },
    display: { time: 'seconds' },
  },
  stops: [
    {
      at: { record: 1 },
      ask: 'prints',
      en: '1, where the truth is 2. The other message made at 13 s is still on its way.',
      zh: '输出 1，正确答案是 2。另一条 13 s 产生的消息还在路上。',
    },
    {
      at: { record: 3 },
      en: 'Made at 13 s, it arrives at 19 s. {Processing time} ignores its timestamp and puts it in [15 s, 25 s), where it does not belong.',
      zh: '它产生于 13 s，19 s 才到。{处理时间}不看时间戳，把它放进了本不属于它的 [15 s, 25 s)。',
    },
    {
      at: 'end',
      en: '1, 3, 2 in place of 2, 3, 1, and no error anywhere. On a faster network the same job would give other numbers.',
      zh: '结果是 1、3、2，而不是 2、3、1，却没有任何报错。换个快一点的网络，同一个作业又会得出别的数。',
    },
  ],
} satisfies LessonFile;
