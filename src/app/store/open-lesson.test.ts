import { expect, test, vi } from 'vitest';
import { sketch } from '../../engine/testing';
import { getLab, openGallery } from './lab';
import { lessonNamed, openLesson, openScenario } from './open';

vi.mock('../../lessons/chapters/sql/sql-hop.ts', () => Promise.reject(new TypeError('Failed to fetch')));

test('a lesson that is still being fetched gives way to what the reader does next', async () => {
  await Promise.all([openLesson('sessions'), openScenario(sketch({ events: [1000] }))]);
  expect(getLab().run!.lesson).toBeUndefined();
  await Promise.all([openLesson('replay'), openLesson('sessions')]);
  expect(getLab().run!.lesson!.id).toBe('sessions');
  await Promise.all([openLesson('barrier'), openGallery()]);
  expect(getLab().page).toBe('gallery');
});

test('a lesson that cannot be fetched says so, and does not hold up a scenario that began as it', async () => {
  await openLesson('sql-hop');
  expect(getLab().page).toBe('fault');
  expect(await lessonNamed('sql-hop')).toBeUndefined();
});
