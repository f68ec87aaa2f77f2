import { expect, test } from 'vitest';
import { importFault } from './layers.mjs';

test.each([
  ['src/engine/simulate.ts', '../scenario/job'],
  ['src/diagrams/timeline/Timeline.tsx', '../kit/zoom'],
  ['src/diagrams/kit/zoom.ts', '../diagram'],
  ['src/app/shell/slots.ts', '../../diagrams/timeline/Timeline'],
  ['src/app/edits/edit.ts', '../../import/import'],
  ['src/app/main.tsx', './shell/Page'],
  ['src/app/ui/Button.tsx', 'react'],
])('%s may import %s', (file, specifier) => {
  expect(importFault(file, specifier)).toBeUndefined();
});

test.each([
  ['src/engine/simulate.ts', '../analysis/clock', 'src/engine may not import from src/analysis'],
  ['src/engine/simulate.ts', '../analysis', 'src/engine may not import from src/analysis'],
  ['src/codegen/generate.ts', '../i18n/code/en', 'src/codegen may not import from src/i18n'],
  ['src/diagrams/two-times/TwoTimes.tsx', '../timeline/scene', 'may not import from src/diagrams/timeline'],
  ['src/diagrams/kit/zoom.ts', '../tune/TuneChart', 'may not import from src/diagrams/tune'],
  ['src/app/edits/edit.ts', '../import/paste', 'may not import from src/app/import'],
  ['src/app/novel/Novel.tsx', '../store/lab', 'Give src/app/novel a row'],
  ['src/app/shell/slots.ts', '../../diagrams/timeline/fit', 'only a diagram’s component'],
  ['src/app/store/open.ts', '../../lessons/lessons', 'loads every lesson'],
  ['src/analysis/clock.ts', 'react', 'no framework'],
])('%s may not import %s', (file, specifier, reason) => {
  expect(importFault(file, specifier)).toContain(reason);
});
