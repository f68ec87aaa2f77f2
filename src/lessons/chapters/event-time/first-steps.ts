import type { LessonFile } from '../../lesson-file';

export default {
  title: { en: 'Your first watermark', zh: '第一条水位线' },
  point: {
    en: 'We count orders in 10-second windows, by when each was placed. Some are slow to reach us. So when is a count complete?',
    zh: '按下单时间，每 10 秒统计一次订单数。可有的订单在路上耽搁了。那么，什么时候才算数完了？',
  },
  scenario: {
    sources: [{ watermarks: { generator: 'bounded', delay: 2000 } }],
    windows: [{ kind: 'tumbling', size: 10000 }],
    events: {
      key: 'orders',
      ts: [3000, 7000, 11000, 9000, 13000, 6000, 22000],
      at: [4000, 8000, 12000, 13000, 14000, 16000, 23000],
    },
    display: { time: 'seconds' },
  },
  stops: [
    {
      at: { record: 1 },
      en: 'This order was placed at 3 s: that is its {event time}. It goes into the {window} from 0 s up to 10 s.',
      zh: '这笔订单在 3 s 下单，这就是它的{事件时间}。它进入从 0 s 到 10 s（不含）的{窗口}。',
    },
    {
      at: { watermarkAfter: 2 },
      en: 'The blue line is the {watermark}: Flink’s bet that nothing this old is still on its way. Here it trails the newest order by 2 s and 1 ms.',
      zh: '蓝线就是{水位线}：Flink 认定不会再有这么早的订单到来。这里它比最新的订单落后 2 s 零 1 ms。',
    },
    {
      at: { beforeRecord: 4 },
      ask: 'fate',
      en: 'It came {out of order}, after the order from 11 s. But the watermark is only at 8.999 s, so its window was still waiting.',
      zh: '它排在 11 s 的订单之后，是{乱序}的。但水位线才到 8.999 s，它的窗口还在等。',
    },
    {
      at: { firing: 1 },
      en: 'The watermark has passed the window’s last millisecond, so the window {fires}: it reports 3 orders and is deleted.',
      zh: '水位线越过了窗口的最后一毫秒，窗口{触发}：输出 3 笔订单，随即被删除。',
    },
    {
      at: { beforeRecord: 6 },
      ask: 'fate',
      en: 'Too {late}: the bet was wrong this time. Waiting longer would have saved the order and slowed every result. That is the whole trade-off.',
      zh: '{迟到}了，这一次 Flink 猜错了。多等一会儿能保住这笔订单，但每个结果都会变慢。水位线的取舍就在于此。',
    },
    {
      at: 'end',
      en: 'So a timestamp says where a record belongs, and the watermark says when to stop waiting. The last window stays open until a newer order moves the watermark on.',
      zh: '时间戳决定记录属于哪里，水位线决定等到什么时候。最后一个窗口会一直开着，直到更新的订单推动水位线。',
    },
  ],
} satisfies LessonFile;
