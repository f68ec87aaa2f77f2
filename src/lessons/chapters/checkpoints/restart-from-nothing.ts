import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'A restart with no checkpoint', zh: '没有检查点的重启' },
  point: {
    en: 'A restart strategy brings the job back. It does not bring back what the job knew.',
    zh: '重启策略能让作业重新运行，却找不回它原先记得的东西。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'none' } }],
    windows: [{ kind: 'none' }],
    events: [
      { key: 'hello', ts: 1000 },
      { key: 'flink', ts: 2000 },
      { key: 'hello', ts: 3000 },
      { key: 'boom', ts: 4000, poison: true },
      { key: 'hello', ts: 5500, at: 5500 },
      { key: 'flink', ts: 6500 },
    ],
    restart: { strategy: 'fixed-delay', attempts: 2, delay: 1000 },
  },
  stops: [
    {
      at: { step: 'restart' },
      en: 'The fixed-delay {restart strategy} starts the job again after 1 s. A socket cannot rewind, so “boom” is not read again.',
      zh: '固定延迟{重启策略}在 1 s 后重新启动作业。socket 无法回退，所以不会再读到 boom。',
    },
    {
      at: { record: 5 },
      en: 'The third “hello” counts as 1. With no {checkpoint}, the state starts empty.',
      zh: '第三个 hello 的计数是 1。没有{检查点}，状态只能从零开始。',
    },
  ],
} satisfies LessonFile;
