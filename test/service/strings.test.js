import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import yaml from 'js-yaml';
import { expect, test } from 'vitest';
import { repository } from '../support/site.js';

const folder = join(repository, 'templates/service/strings');
const translated = readdirSync(folder).flatMap((name) => /^(.+)\.de\.yaml$/.exec(name)?.[1] ?? []);

/** The placeholders of each text, by its key. Plural forms count as one text, which need not show its count. */
function placeholdersIn(file) {
  const flatten = (value, key) =>
    typeof value === 'string' || 'other' in value
      ? [[key, [...new Set((value.other ?? value).match(/\{(?!count\})\w+\}/g))].sort().join()]]
      : Object.entries(value).flatMap(([name, inner]) => flatten(inner, `${key}.${name}`));
  return Object.fromEntries(flatten(yaml.load(readFileSync(join(folder, file), 'utf8')), ''));
}

test.for(translated)(
  'the translations of %s have the same texts, with the placeholders of the English',
  (area) => {
    const [english, german] = [placeholdersIn(`${area}.en.yaml`), placeholdersIn(`${area}.de.yaml`)];
    expect(english).toMatchObject(german);
    for (const language of ['es', 'fr', 'ar'])
      expect(placeholdersIn(`${area}.${language}.yaml`), language).toEqual(german);
  },
);
