import { expect, onTestFinished, test, vi } from 'vitest';
import { Stash } from '../../plugins/server/web/stash.ts';

const HOUR = 3_600_000;

test('a value that replaces another is the newest, and has its full time', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const stash = new Stash(2);
  stash.put('first', 'a');
  stash.put('other', 'b');
  vi.advanceTimersByTime(3 * HOUR);
  stash.put('second', 'a');
  stash.put('third', 'c');
  expect([stash.find('a'), stash.find('b'), vi.getTimerCount()]).toEqual(['second', undefined, 2]);
  vi.advanceTimersByTime(2 * HOUR);
  expect(stash.find('a')).toBe('second');
  vi.advanceTimersByTime(2 * HOUR);
  expect(stash.find('a')).toBeUndefined();
});
