export * from '../kit/RecordMark';
