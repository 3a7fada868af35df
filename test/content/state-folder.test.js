import { expect, test } from 'vitest';
import { stateFolder } from '../../plugins/storage/state-folder.ts';
import { makeFolder } from '../support/site.js';

test('a .gitignore that an interruption left empty is mended before anything is stored beside it', () => {
  const site = makeFolder({ '.badgewright/.gitignore': '' });
  stateFolder(site.root, 'cache');
  expect(site.read('.badgewright/.gitignore')).toBe('*\n');
});
