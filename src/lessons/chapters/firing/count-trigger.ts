import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'Firing by count', zh: '按条数触发' },
  point: {
    en: '`CountTrigger` fires on every third record. It replaces the usual trigger, so the window’s end fires nothing.',
    zh: '`CountTrigger` 每三条记录触发一次。它取代了默认触发器，所以窗口结束时不再触发。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'monotonous' } }],
    windows: [{ kind: 'tumbling', size: 10000, trigger: { kind: 'count', count: 3 } }],
    events: { key: 'a', ts: [1000, 2000, 3000, 4000, 5000, 6000, 7000, 10000] },
  },
  stops: [
    {
      at: { watermarkAfter: 5 },
      ask: 'prints',
      en: '6, not 3. The {trigger} starts counting afresh, but the window keeps its records.',
      zh: '是 6，不是 3。{触发器}重新计数，窗口里的记录却都还在。',
    },
    {
      at: { step: 'cleanup' },
      en: 'The watermark still deletes the window, without a result. Record 7000 is never reported, nor counted as dropped.',
      zh: '水位线照样会删除窗口，但不输出结果。记录 7000 从未被输出，也不算被丢弃。',
    },
  ],
} satisfies LessonFile;
