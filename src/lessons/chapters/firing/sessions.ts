import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'Session windows', zh: '会话窗口' },
  point: {
    en: 'A session has no fixed bounds. Each record opens a window one gap long, and windows that meet are merged.',
    zh: '会话没有固定的边界。每条记录开一个长度等于间隔的窗口，相接的窗口会合并。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'bounded', delay: 4000 } }],
    windows: [{ kind: 'session', gap: 3000 }],
    events: { key: 'a', ts: [1000, 3000, 9000, 6000, 16000] },
  },
  stops: [
    {
      at: { record: 2 },
      en: '[1000, 4000) and [3000, 6000) overlap, so they merge. The {session window} now ends 3 s after its last record.',
      zh: '[1000, 4000) 和 [3000, 6000) 重叠，于是合并。{会话窗口}在最后一条记录之后 3 s 结束。',
    },
    {
      at: { record: 4 },
      en: '[6000, 9000) only touches its two neighbours, and that is enough: three windows become one.',
      zh: '[6000, 9000) 只是与左右两个窗口首尾相接，这就够了：三个窗口并成一个。',
    },
    {
      at: { firing: 1 },
      en: 'One session of 4. With no {delay}, 9000 would have closed the first part before 6000 could join them.',
      zh: '一个会话，共 4 条。如果没有{延迟}，9000 会先关闭前一段，6000 就来不及把两段连起来。',
    },
  ],
} satisfies LessonFile;
