import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'Fire and purge', zh: '触发并清空' },
  point: {
    en: '`PurgingTrigger` empties the window each time it fires, so every result holds only what is new.',
    zh: '`PurgingTrigger` 每次触发后都清空窗口，所以每个结果只包含新来的记录。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'monotonous' } }],
    windows: [{ kind: 'tumbling', size: 10000, trigger: { kind: 'count', count: 3, purging: true } }],
    events: { key: 'a', ts: [1000, 2000, 3000, 4000, 5000, 6000, 7000, 10000] },
  },
  stops: [
    {
      at: { firing: 1 },
      en: 'The window fires with 3 and is emptied. It stays open for more.',
      zh: '窗口输出 3，随即被清空，但仍然开着。',
    },
    {
      at: { watermarkAfter: 5 },
      ask: 'prints',
      en: '3 again, where the plain count {trigger} gave 6. Add purged results up; let unpurged ones replace each other.',
      zh: '还是 3，而普通的计数{触发器}给出的是 6。清空过的结果要累加，不清空的结果要覆盖。',
    },
  ],
} satisfies LessonFile;
