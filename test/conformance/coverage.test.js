import { expect, test } from 'vitest';
import { families, files } from './open-badges.js';

test('every row from before Open Badges 3.0 belongs to exactly one family', () => {
  const owners = (file) => Object.values(families).filter((pattern) => pattern.test(file));
  const names = files.rows.map(({ file }) => file).filter((file) => !file.includes('/ob30/'));
  expect(names.filter((file) => owners(file).length !== 1)).toEqual([]);
});
