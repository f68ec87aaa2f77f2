import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'A watermark after every record', zh: '每条记录后都发水位线' },
  point: {
    en: 'A punctuated generator emits from `onEvent`, so nothing waits for the next tick.',
    zh: '断点式生成器在 `onEvent` 里直接发出水位线，不必等下一个周期。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'punctuated', when: 'every' } }],
    windows: [{ kind: 'tumbling', size: 5000 }],
    events: { key: 'a', ts: [1000, 3000, 5000, 4000, 10000] },
  },
  stops: [
    {
      at: { watermarkAfter: 1 },
      en: 'The record goes first, and its {punctuated} watermark follows in the same instant. A record never meets its own watermark.',
      zh: '记录先走，它的{断点式}水位线在同一时刻紧随其后。记录永远不会遇到自己产生的水位线。',
    },
    {
      at: { watermarkAfter: 2 },
      ask: 'fires',
      en: 'It fires at 3 s on the wall clock, as record 5000 arrives. A periodic generator would have waited until 3.2 s.',
      zh: '记录 5000 一到，窗口就在处理时间 3 s 触发。周期性生成器则要等到 3.2 s。',
    },
    {
      at: { record: 4 },
      en: 'With no {delay} there is no room for disorder: 4000 is dropped.',
      zh: '没有{延迟}，就容不下乱序：4000 被丢弃。',
    },
  ],
} satisfies LessonFile;
