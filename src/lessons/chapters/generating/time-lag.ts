import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'Trailing the wall clock', zh: '跟着系统时钟走' },
  point: {
    en: 'This generator ignores the records and offers the time now, less 3 s. Windows fire with no input, and slow input is lost.',
    zh: '这个生成器不看记录，只给出“当前时间减 3 s”。没有输入，窗口也会触发；输入一慢，记录就会丢。',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'time-lag', delay: 3000 } }],
    windows: [{ kind: 'tumbling', size: 10000 }],
    events: { key: 'a', ts: [10000, 14000, 19000, 21000, 19500], at: [11000, 15000, 21000, 22000, 24000] },
  },
  stops: [
    {
      at: { record: 3 },
      ask: 'fires',
      en: 'No record did it. At 23 s on the wall clock the {watermark} reads 20000, whatever has arrived.',
      zh: '不是哪条记录触发的。系统时钟走到 23 s，{水位线}就是 20000，与来了什么无关。',
    },
    {
      at: { beforeRecord: 5 },
      ask: 'fate',
      en: 'It took 4.5 s to arrive, and the lag allows for 3. Replay yesterday’s data through this generator and all of it is {late}.',
      zh: '它在路上花了 4.5 s，而生成器只留了 3 s。用这个生成器重放昨天的数据，全部都会{迟到}。',
    },
  ],
} satisfies LessonFile;
