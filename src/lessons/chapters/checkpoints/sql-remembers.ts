import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'SQL remembers', zh: 'SQL 记得水位线' },
  point: {
    en: 'The same rows and the same crash, through the TUMBLE window function. Its operator does save its watermark.',
    zh: '同样的数据，同样的故障，换成 TUMBLE 窗口表值函数。它的算子会保存水位线。',
  },
  scenario: {
    sources: [{ kind: 'kafka', partitions: 1, watermarks: { generator: 'sql', delay: 0 } }],
    windows: [{ kind: 'tumbling', size: 10000 }],
    events: [
      { key: 'a', ts: 1000 },
      { key: 'a', ts: 4000 },
      { key: 'a', ts: 12000 },
      { key: 'a', ts: 5000 },
      { key: 'a', ts: 6000, at: 7000 },
      { key: 'a', ts: 13000 },
    ],
    api: 'sql-tvf',
    checkpoints: { interval: 4500 },
    failures: [{ at: 5000 }],
    restart: { strategy: 'fixed-delay', attempts: 2, delay: 1000 },
  },
  stops: [
    {
      at: { step: 'checkpoint-complete' },
      en: 'Unlike a DataStream window, a {window function} puts its watermark, 12000, in the checkpoint.',
      zh: '与 DataStream 窗口不同，{窗口表值函数}把自己的水位线 12000 存进了检查点。',
    },
    {
      at: { beforeRecord: 5 },
      ask: 'fate',
      en: 'The restored watermark is 12000, so 6000 is still late. [0, 10000) stays closed, and its result stands.',
      zh: '恢复出的水位线是 12000，所以 6000 仍然迟到。[0, 10000) 保持关闭，结果不变。',
    },
  ],
} satisfies LessonFile;
