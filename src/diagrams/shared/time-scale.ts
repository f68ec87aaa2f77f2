export * from '../kit/time-scale';
