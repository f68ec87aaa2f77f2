import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'Leaving out a quiet input', zh: '跳过空闲的输入' },
  point: {
    en: '`withIdleness` marks an input idle after a spell with no records. The clock then goes on without it.',
    zh: '`withIdleness` 把一段时间没有记录的输入标记为空闲，时钟便不再等它。',
  },
  scenario: {
    sources: [
      {
        mapParallelism: 2,
        watermarks: { generator: 'bounded', delay: 2000, assignAt: 'after-map', idleTimeout: 30000 },
      },
    ],
    windows: [{ kind: 'tumbling', size: 5000 }],
    events: { key: 's1', ts: [1000, 2000, 7000] },
  },
  stops: [
    {
      at: { record: 3 },
      ask: 'holder',
      en: 'Map 1 holds the {clock}, and no more records are coming. But its 30 s countdown is running.',
      zh: 'map 1 拖住了{时钟}，而后面不会再有记录。不过它的 30 s 倒计时已经开始。',
    },
    {
      at: { firing: 1 },
      en: 'Map 1 is {idle}, so map 0’s 4999 fires the window. It took 30.6 s from map 1’s last record, since idleness is only checked on ticks.',
      zh: 'map 1 {空闲}了，map 0 的 4999 随即触发窗口。这距 map 1 的最后一条记录有 30.6 s，因为空闲只在每个周期检查一次。',
    },
  ],
} satisfies LessonFile;
