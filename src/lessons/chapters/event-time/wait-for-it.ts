import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'A watermark that waits', zh: '会等待的水位线' },
  point: {
    en: 'Hold the watermark 5 s behind the wall clock, and all three counts are right. Each comes 5 s later.',
    zh: '让水位线比系统时钟慢 5 s，三个结果就全对了，只是每个都晚 5 s。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'time-lag', delay: 5000 } }],
    windows: [{ kind: 'sliding', size: 10000, slide: 5000 }],
    events: { key: 'a', ts: [13000, 16000, 13000], at: [13000, 16000, 19000] },
    display: { time: 'seconds' },
  },
  stops: [
    {
      at: { beforeRecord: 3 },
      ask: 'fate',
      en: 'The wall clock reads 19 s, but the {watermark} only 14 s. [5 s, 15 s) is still open, and takes the message.',
      zh: '系统时钟已到 19 s，{水位线}却只到 14 s。[5 s, 15 s) 还开着，收下了这条消息。',
    },
    {
      at: { firing: 1 },
      en: '2, the true count, at 20 s instead of 15 s. The {delay} buys completeness and is paid for in waiting.',
      zh: '输出正确的 2，但时间从 15 s 推迟到了 20 s。{延迟}换来完整，代价是等待。',
    },
  ],
} satisfies LessonFile;
