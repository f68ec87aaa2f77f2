import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'Counting by the wall clock', zh: '按系统时钟计数' },
  point: {
    en: 'While nothing is delayed, the machine’s own clock gives the right counts. Remember them for the next four lessons.',
    zh: '只要没有耽搁，用机器自己的时钟也能数对。记住这组结果，后面四课都要和它比较。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'none' } }],
    windows: [{ kind: 'sliding', size: 10000, slide: 5000, time: 'processing' }],
    events: { key: 'a', ts: [13000, 13000, 16000], at: [13000, 13000, 16000] },
    display: { time: 'seconds' },
  },
  stops: [
    {
      at: { record: 1 },
      en: 'These {sliding windows} last 10 s and start every 5 s, so each message is in two. Its {processing time}, the moment it arrives, picks them.',
      zh: '这些{滑动窗口}长 10 s，每 5 s 开一个，所以每条消息属于两个窗口。进哪两个，由它到达的时刻，即{处理时间}决定。',
    },
    {
      at: { record: 3 },
      ask: 'prints',
      en: '[10 s, 20 s) holds all three messages, and fires when the wall clock reaches 20 s.',
      zh: '[10 s, 20 s) 包含全部三条消息，系统时钟走到 20 s 时触发。',
    },
    {
      at: 'end',
      en: '2, 3, 1. These are the true counts, since every message arrived the moment it was made.',
      zh: '2、3、1。每条消息一产生就到达，所以这就是正确答案。',
    },
  ],
} satisfies LessonFile;
