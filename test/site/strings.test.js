import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import yaml from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { stringFiles } from '../../dist/site/pages/string-files.js';
import { english } from '../../plugins/verify/messages/index.ts';
import { makeFolder, repository } from '../support/site.js';

const folder = join(repository, 'templates/strings');
const areas = readdirSync(folder).flatMap((name) => /^(.+)\.en\.yaml$/.exec(name)?.[1] ?? []);
const read = (area, language) => readFileSync(join(folder, `${area}.${language}.yaml`), 'utf8');

const isPlural = (value) =>
  'other' in value && Object.keys(value).every((key) => /^(zero|one|two|few|many|other)$/.test(key));

/** [dotted key, a text or its plural forms] */
function entriesOf(strings, prefix = '') {
  return Object.entries(strings).flatMap(([key, value]) =>
    value && typeof value === 'object' && !isPlural(value)
      ? entriesOf(value, `${prefix}${key}.`)
      : [[prefix + key, value]],
  );
}

const placeholdersOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

/** French and Spanish have a further form for whole millions, for which `other` does. */
function pluralFormsOf(language) {
  const rules = new Intl.PluralRules(language);
  return [...new Set(['other', ...Array.from({ length: 200 }, (_, count) => rules.select(count))])];
}

function faultsIn(translation, original, language) {
  if (!translation) return ['is missing'];
  const plural = typeof original === 'object' || typeof translation === 'object';
  const expected = placeholdersOf(original.other ?? original);
  const forms = typeof translation === 'string' ? { other: translation } : translation;
  return (plural ? pluralFormsOf(language) : ['other']).flatMap((form) => {
    if (!forms[form]) return `lacks the plural form "${form}"`;
    const found = placeholdersOf(forms[form]);
    // "None" needs no values at all.
    if (form === 'zero' && found.length === 0) return [];
    // A form for one exact number may spell that number out.
    const counted = (name) => name !== '{count}' || !['zero', 'one', 'two'].includes(form);
    return String(found.filter(counted)) === String(expected.filter(counted))
      ? []
      : `has [${found}] in place of [${expected}]`;
  });
}

describe.each(['fr', 'es', 'de', 'ar'])('%s', (language) => {
  const checks = Object.assign({}, ...areas.map((area) => yaml.load(read(area, language)).checks));

  test.each(areas)('has every text of %s.en.yaml, with its placeholders, and no other', (area) => {
    // The verifier's messages may stand in any area's file, and are all judged with its own.
    const stringsIn = (wanted, all) => ({
      ...yaml.load(read(area, wanted)),
      checks: area === 'verify' ? all : {},
    });
    const originals = new Map(entriesOf(stringsIn('en', english)));
    const translations = new Map(entriesOf(stringsIn(language, checks)));
    const faults = [
      ...[...originals].flatMap(([key, original]) =>
        faultsIn(translations.get(key), original, language).map((fault) => `${key} ${fault}`),
      ),
      ...[...translations.keys()].filter((key) => !originals.has(key)).map((key) => `${key} has no original`),
    ];
    expect(faults, `${area}.${language}.yaml:\n${faults.join('\n')}\n`).toEqual([]);
  });

  test.each(areas)('%s is marked as machine-translated', (area) => {
    expect(read(area, language)).toMatch(/^(#.*\n)*?#.*machine.translated/i);
  });

  test('leaves no message of the verifier in English', () => {
    expect(Object.keys(english).filter((code) => checks[code] === english[code])).toEqual([]);
  });
});

test('the displayer gets a file for each language in which the verifier has words', () => {
  const templates = makeFolder({
    'strings/pt-BR.yaml': 'verify:\n  title: Verificar um selo\n',
    'strings/it.yaml': 'catalog:\n  somethingElse: Distintivi\n',
  });
  const files = stringFiles({ site: { timezone: 'Europe/Paris' }, templatesFolder: templates.root });
  expect(files.map(({ path }) => path)).toEqual(
    ['ar', 'de', 'en', 'es', 'fr', 'pt-br'].map((language) => `strings/${language}.json`),
  );
  expect(JSON.parse(files.at(-1).contents())).toEqual({
    timeZone: 'Europe/Paris',
    verify: expect.objectContaining({ title: 'Verificar um selo', checksTitle: 'What was checked' }),
  });
});
