import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'More subtasks than partitions', zh: '子任务比分区多' },
  point: {
    en: 'A source subtask with no partition to read sends no watermark, and does not go idle by itself.',
    zh: '分不到分区的数据源子任务不发水位线，也不会自动变为空闲。',
  },
  scenario: {
    sources: [{ kind: 'kafka', partitions: 1, parallelism: 2, watermarks: { generator: 'monotonous' } }],
    windows: [{ kind: 'tumbling', size: 10000 }],
    events: { key: 'a', ts: [1000, 12000] },
  },
  stops: [
    {
      at: { record: 2 },
      ask: 'holder',
      en: 'The one partition is at 11999. But the window also listens to the spare {subtask}, which has nothing to read.',
      zh: '唯一的分区已到 11999。但窗口还在等那个多余的{子任务}，而它无数据可读。',
    },
    {
      at: 'end',
      en: 'Set the source’s {parallelism} no higher than the number of partitions, or add `withIdleness`.',
      zh: '让数据源的{并行度}不超过分区数，或者加上 `withIdleness`。',
    },
  ],
} satisfies LessonFile;
