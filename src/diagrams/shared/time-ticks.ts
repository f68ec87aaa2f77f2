export * from '../kit/time-ticks';
