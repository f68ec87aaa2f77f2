import { expect, test } from 'vitest';
import { fitText, textWidth } from './text-width';

test('a Chinese character takes a full em', () => {
  expect(textWidth('水位线', 20)).toBeGreaterThanOrEqual(60);
});

test('a long key keeps both its ends within the width', () => {
  const fitted = fitText('warehouse-temperature-sensor-17', 15, 100);
  expect(fitted).toMatch(/^war.*….*-17$/);
  expect(textWidth(fitted, 15)).toBeLessThanOrEqual(100);
});

test('an emoji is never cut in half', () => {
  expect(fitText('😀'.repeat(20), 15, 70)).toBe('😀…😀');
});
