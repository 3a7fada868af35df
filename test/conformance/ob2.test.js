import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { expect } from 'vitest';
import { unbake } from '../../plugins/formats/baking/index.ts';
import { parseJson } from '../../plugins/formats/json.ts';
import { verify } from '../../plugins/verify/index.ts';
import { fetchFrom, findings, outcome } from '../verify/issuer.js';
import { files, now, rowsOf } from './open-badges.js';
import { family } from './scoreboard.js';

function served(folder, ...bases) {
  const names = readdirSync(files.path(folder), { recursive: true }).filter((name) => name.endsWith('.json'));
  return Object.fromEntries(
    names.flatMap((name) =>
      bases.map((base) => [base + name.replaceAll('\\', '/'), files.bytes(`${folder}/${name}`)]),
    ),
  );
}

const web = {
  ...served(
    'digital-credentials-public-validator/ob20/assets',
    'http://example.org/',
    'https://example.org/',
  ),
  ...served(
    'openbadges-specification/ob_v2p0/extensions',
    'https://w3id.org/openbadges/extensions/',
    'https://openbadgespec.org/extensions/',
  ),
};

/** The source never fetches a document from its own id, as we do. So each one that a case uses is served there too. */
function webFor(document) {
  if (!document?.id) return web;
  const linked = web[document.badge ?? document.issuer];
  return { ...webFor(linked && JSON.parse(linked)), [document.id]: document };
}

/** The source has one word, "invalid", where we say why. Other invalid rows must fail the named check. */
const refusals = {
  'assertion-with-extension-node-invalid.json': /^valid .*\+extension.breaks-rules/,
  'badge-class-invalid-issuer-type.json': /ob2.not-a-profile/,
  'basic-assertion-expired.json': 'expired dates.expired',
  'basic-assertion-in-future.json': 'not-yet-valid dates.not-yet',
  'basic-assertion-invalid-type.json': 'undetermined structure.unreadable',
  'basic-assertion-with-allowed-origins-invalid-starts-with.json': 'invalid scope.outside',
};

const unstated = {
  'badge-class-with-language.json': 'invalid',
  'redirected-validation-subject.json': 'invalid',
};

/** A badge class or a profile is no award, so it is never valid here. Its structure is what gets compared. */
function inSourceWords(report) {
  if (report.checks.some(({ code }) => code === 'ob2.not-an-award')) {
    expect(report.verdict).toBe('invalid');
    const structure = report.checks.find(({ id }) => id === 'structure')?.status;
    return { passed: 'valid', failed: 'invalid' }[structure] ?? 'undetermined';
  }
  return ['expired', 'not-yet-valid', 'revoked'].includes(report.verdict) ? 'invalid' : report.verdict;
}

async function run({ file, source_expects: theirs }) {
  const name = basename(file);
  const bytes = files.bytes(file);
  const text = name.endsWith('.png') ? unbake(bytes).text : files.text(file);
  const report = await verify(bytes, { now, fetch: fetchFrom(webFor(parseJson(text))) });
  expect(outcome(report)).not.toContain('input.interrupted');
  if (name in refusals) expect(findings(report)).toMatch(refusals[name]);

  const ours = inSourceWords(report);
  if (theirs === 'no test uses it') return { ours, theirs: unstated[name], unscored: true };
  const warned =
    ours === 'valid' &&
    report.warnings.some(({ code }) => ['ob2.moved', 'structure.slip-malformed'].includes(code));
  return { ours: warned && theirs === 'warning' ? 'warning' : ours, theirs };
}

const noImage = { ours: 'invalid', reason: 'The badge class has no image, which the standard requires.' };
const noBadge = { ours: 'invalid', reason: 'It is sound JSON-LD, but no assertion, badge class or profile.' };

family('Open Badges 2.0 (1EdTech public validator)', {
  rows: rowsOf('ob2'),
  run,
  differences: {
    'valid-badge-class.json': noImage,
    'valid-badge-class-empty-criteria-type.json': noImage,
    'valid-alignment-object.json': noBadge,
    'valid-cool-class.json': noBadge,
    'basic-assertion-invalid-context.json': {
      ours: 'undetermined',
      reason: 'A context that we do not have may be a later version, so it is not called a forgery.',
    },
    'assertion-with-data-image.json': {
      ours: 'valid',
      reason: 'A picture given as a data URI has no bearing on who awarded what.',
    },
    'basic-assertion-invalid-type.json': {
      ours: 'undetermined',
      reason:
        'The issuer hosts it, so it is no forgery. Its unknown type leaves open whether it is an award.',
    },
    'assertion-with-extension-node-invalid.json': {
      ours: 'valid',
      reason:
        'An extension outside its schema is a warning and is not shown. The award is still the issuer’s.',
    },
  },
});
