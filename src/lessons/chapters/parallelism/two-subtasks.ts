import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'Two subtasks, two watermarks', zh: '两个子任务，两条水位线' },
  point: {
    en: 'With parallelism 2, lines are dealt in turn to two generators. The window waits for the slower one.',
    zh: '并行度为 2 时，输入轮流发给两个生成器。窗口要等较慢的那一个。',
  },
  scenario: {
    sources: [
      { mapParallelism: 2, watermarks: { generator: 'bounded', delay: 2000, assignAt: 'after-map' } },
    ],
    windows: [{ kind: 'tumbling', size: 5000 }],
    events: { key: 's1', ts: [1000, 2000, 7000, 8000] },
  },
  stops: [
    {
      at: { record: 3 },
      ask: 'holder',
      en: '7000 would fire the window at {parallelism} 1. Here it went to map 0, while map 1 has seen only 2000 and holds the clock at -1.',
      zh: '{并行度}为 1 时，7000 就能触发窗口。这里它去了 map 0，而 map 1 只见过 2000，把时钟拖在 -1。',
    },
    {
      at: { firing: 1 },
      en: '8000 lifts map 1 to 5999, so the minimum is map 0’s 4999. Every {subtask} has to pass the window’s end.',
      zh: '8000 把 map 1 推到 5999，最小值变成 map 0 的 4999。每个{子任务}都得越过窗口的末尾才行。',
    },
  ],
} satisfies LessonFile;
