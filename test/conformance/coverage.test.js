import { expect, test } from 'vitest';
import { families, files } from './open-badges.js';

test('every Open Badges row belongs to exactly one family', () => {
  const owners = (file) => Object.values(families).filter((pattern) => pattern.test(file));
  const names = files.rows.map(({ file }) => file);
  expect(names.filter((file) => owners(file).length !== 1)).toEqual([]);
});
