import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'A restart from a checkpoint', zh: '从检查点重启' },
  point: {
    en: 'The same job and the same crash, with checkpoints on. The counts carry on.',
    zh: '同一个作业，同一次故障，这回开启了检查点。计数得以延续。',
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
    checkpoints: { interval: 3500 },
    restart: { strategy: 'fixed-delay', attempts: 2, delay: 1000 },
  },
  stops: [
    {
      at: { step: 'checkpoint-complete' },
      en: 'The {checkpoint} holds hello = 2 and flink = 1.',
      zh: '{检查点}里保存着 hello = 2 和 flink = 1。',
    },
    {
      at: { step: 'restart' },
      ask: 'prints',
      en: '3: the restored 2, plus one. Words read between the checkpoint and the crash would be lost, since a socket cannot {replay} them.',
      zh: '3：恢复出来的 2 再加 1。检查点之后、故障之前读到的单词则会丢失，因为 socket 无法{重放}。',
    },
  ],
} satisfies LessonFile;
