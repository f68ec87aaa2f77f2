import { expect, test } from 'vitest';
import { anchorOn, following, panned, zoomAxis, zoomed } from './zoom';

const RUN = zoomAxis([{ start: 0, end: 1000 }], 10);
const VIEW = { start: 400, end: 500 };

test('zooming keeps the time under the pointer where it is', () => {
  expect(zoomed(RUN, undefined, 2, { at: 200, share: 0.2 })).toEqual({ start: 100, end: 600 });
});

test('zooming out far enough gives the whole run', () => {
  expect(zoomed(RUN, VIEW, 0.05, { at: 450, share: 0.5 })).toBeUndefined();
});

test('panning stops at the end of the run', () => {
  expect(panned(RUN, VIEW, 50)).toEqual({ start: 900, end: 1000 });
});

test('the view stays while the cursor is in it, turns a page forwards, and only nudges backwards', () => {
  expect(following(RUN, VIEW, 480)).toBe(VIEW);
  expect(following(RUN, VIEW, 510)).toEqual({ start: 460, end: 560 });
  expect(following(RUN, VIEW, 390)).toEqual({ start: 385, end: 485 });
});

test('a button zooms in on the subject while it is in view, and else on the middle', () => {
  expect(zoomed(RUN, VIEW, 2, anchorOn(RUN, VIEW, 490))).toEqual({ start: 465, end: 515 });
  expect(zoomed(RUN, VIEW, 2, anchorOn(RUN, VIEW, 900))).toEqual({ start: 425, end: 475 });
});
