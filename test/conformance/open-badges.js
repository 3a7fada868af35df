import { collection } from './vectors.js';

export const files = collection('open-badges');

/** For rows that name no clock: after every date of issue, and after the one expiry that is meant to have passed. */
export const now = new Date('2025-01-01T00:00:00Z');

/** Which family runs which rows of the table. */
export const families = {
  ob2: /^digital-credentials-public-validator\/ob20\//,
  ob3: /^digital-credentials-public-validator\/ob30\//,
  core: /^openbadges-validator-core\//,
  baking: /-bakery\//,
  hBadge: /^badge-microformat-fun\//,
};

export function rowsOf(name) {
  return files.rows.filter(({ file }) => families[name].test(file));
}
