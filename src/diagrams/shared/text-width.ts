export * from '../kit/text-width';
