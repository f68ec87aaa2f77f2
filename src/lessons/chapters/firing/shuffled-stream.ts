import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'A shuffled stream', zh: '一条乱序的流' },
  point: {
    en: 'Watermarks travel in the stream among the records. Each closes the windows whose last millisecond it has reached.',
    zh: '水位线夹在记录之间随流前进。它到达哪个窗口的最后一毫秒，哪个窗口就关闭。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'legacy-bounded', delay: 2000 } }],
    windows: [{ kind: 'tumbling', size: 5000 }],
    events: {
      key: 'a',
      ts: [
        1000, 4000, 5000, 2000, 3000, 7000, 6000, 10000, 9000, 11000, 8000, 12000, 13000, 14000, 16000, 15000,
      ],
    },
    display: { time: 'seconds' },
  },
  stops: [
    {
      at: { record: 5 },
      light: 'placement',
      en: 'They arrived as 1, 4, 5, 2, 3. Nothing is sorted: each record simply drops into the {window} that its timestamp names.',
      zh: '到达顺序是 1、4、5、2、3。Flink 并不排序，只是按时间戳把每条记录放进对应的{窗口}。',
    },
    {
      at: { firing: 1 },
      en: 'Record 7 s makes the watermark 5 s, which closes [0 s, 5 s) with all four of its records.',
      zh: '记录 7 s 把水位线推到 5 s，[0 s, 5 s) 带着全部四条记录关闭。',
    },
    {
      at: { record: 9 },
      ask: 'fires',
      en: '12 s makes the watermark 10 s. The straggler 8 s got in just ahead of it.',
      zh: '记录 12 s 把水位线推到 10 s。掉队的 8 s 刚好赶在它前面。',
    },
  ],
} satisfies LessonFile;
