import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'Timestamps that only rise', zh: '单调递增的时间戳' },
  point: {
    en: '`forMonotonousTimestamps` trusts the input to be in order, and keeps the watermark right behind the highest timestamp.',
    zh: '`forMonotonousTimestamps` 相信输入是有序的，让水位线紧跟最大的时间戳。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'monotonous' } }],
    windows: [{ kind: 'tumbling', size: 5000 }],
    events: { key: 's1', ts: [1000, 2000, 5000, 4000, 10000] },
  },
  stops: [
    {
      at: { record: 1 },
      ask: 'watermark',
      en: '999, not 1000. A {watermark} of 1000 would rule out a second record stamped 1000, so the {generator} takes off 1 ms.',
      zh: '是 999，不是 1000。{水位线}若是 1000，就等于说不会再有时间戳为 1000 的记录，所以{水位线生成器}要减 1 ms。',
    },
    {
      at: { watermarkAfter: 2 },
      ask: 'fires',
      en: 'Tutorials often say “watermark ≥ window end”. Flink’s test is watermark ≥ end − 1, so 4999 fires [0, 5000).',
      zh: '教程常说“水位线 ≥ 窗口结束时间”才触发。Flink 的条件其实是水位线 ≥ end − 1，所以 4999 就触发了 [0, 5000)。',
    },
    {
      at: { record: 4 },
      en: '4000 breaks the promise of order. Its window is gone, so it is dropped without a warning.',
      zh: '4000 打破了有序的假设。它的窗口已经不在，记录被丢弃，没有任何警告。',
    },
  ],
} satisfies LessonFile;
