import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'Three safety nets', zh: '三重保障' },
  point: {
    en: 'The delay catches small disorder, allowed lateness corrects for stragglers, and the side output keeps the rest.',
    zh: '延迟兜住轻微的乱序，允许迟到为掉队的记录更正结果，侧输出收下其余的。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'bounded', delay: 2000 } }],
    windows: [{ kind: 'tumbling', size: 5000, allowedLateness: 1000, sideOutput: true }],
    events: { key: 's1', ts: [1000, 2000, 7000, 3000, 8000, 4000] },
  },
  stops: [
    {
      at: { firing: 1 },
      en: 'The first net was the {delay}: the window waited for 7000 instead of 5000.',
      zh: '第一重是{延迟}：窗口等到 7000 才触发，而不是 5000。',
    },
    {
      at: { record: 4 },
      en: 'The second is {allowed lateness}: 3000 missed the first result, and gets a corrected one.',
      zh: '第二重是{允许迟到}：3000 错过了第一个结果，于是有了一个更正的结果。',
    },
    {
      at: { beforeRecord: 6 },
      ask: 'fate',
      en: 'The third is the {side output}. 4000 is in no result, but it is not lost.',
      zh: '第三重是{侧输出}。4000 不在任何结果里，但也没有丢。',
    },
  ],
} satisfies LessonFile;
