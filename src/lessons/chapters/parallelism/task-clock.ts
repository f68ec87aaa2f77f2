import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'A task’s clock is a minimum', zh: '任务的时钟取最小值' },
  point: {
    en: 'A task remembers the latest watermark from each of its inputs. Its own clock is the lowest of them.',
    zh: '任务记着每个输入最新的水位线，它自己的时钟是其中最小的那个。',
  },
  scenario: {
    sources: [
      {
        kind: 'kafka',
        partitions: 4,
        parallelism: 4,
        watermarks: { generator: 'punctuated', when: 'marker' },
      },
    ],
    windows: [{ kind: 'tumbling', size: 5000 }],
    events: { watermark: [2000, 4000, 3000, 6000, 4000, 7000, 6000], partition: [0, 1, 2, 3, 0, 1, 2] },
    display: { time: 'seconds' },
  },
  view: 'graph',
  stops: [
    {
      at: { watermarkAfter: 4 },
      en: 'The inputs stand at 2, 4, 3 and 6 s, so the {clock} reads 2 s. Until all four had spoken, it had no time at all.',
      zh: '四个输入分别是 2、4、3、6 s，所以{时钟}是 2 s。四个输入都发来水位线之前，它根本没有时间。',
    },
    {
      at: { watermarkAfter: 5 },
      ask: 'watermark',
      en: 'Still 3 s. Only the slowest input can move the clock, and that is now partition 2.',
      zh: '还是 3 s。只有最慢的输入才能推动时钟，而现在最慢的是分区 2。',
    },
    {
      at: { watermarkAfter: 7 },
      en: 'Partition 2 jumps to 6 s, but the clock only to 4 s: partition 0 is now the slowest.',
      zh: '分区 2 跳到了 6 s，时钟却只到 4 s：现在最慢的是分区 0。',
    },
  ],
} satisfies LessonFile;
