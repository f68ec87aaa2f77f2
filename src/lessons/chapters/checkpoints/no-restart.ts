import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'A word that kills the job', zh: '一个单词搞垮作业' },
  point: {
    en: 'A word count throws an exception on the word “boom”. With no checkpoints, Flink’s default is not to restart.',
    zh: '词频统计遇到单词 boom 就抛异常。没有开检查点时，Flink 默认不重启。',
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
  },
  stops: [
    {
      at: { record: 3 },
      en: '“hello” has been seen twice. That 2 is {state}, and nothing has saved a copy.',
      zh: 'hello 出现了两次。这个 2 就是{状态}，目前没有任何备份。',
    },
    {
      at: { step: 'failure' },
      en: 'One exception fails the whole job. With no {restart strategy} it stays down, and the remaining words are never read.',
      zh: '一个异常就让整个作业失败。没有{重启策略}，作业就此停止，后面的单词再也没人读。',
    },
  ],
} satisfies LessonFile;
