/** Reads the claim codes, which are stored as hashes, and finds the awards that each has given. */
import { isCodeHash } from '../../formats/claim-code.ts';
import { groupBy } from '../../formats/group-by.ts';
import { parseHmailto } from '../../formats/identity.ts';
import { findBadge, type Badges } from '../badges/read.ts';
import type { Reading } from '../files/reading.ts';
import { readYaml } from '../files/yaml.ts';
import type { ClaimCode, Site } from '../model/catalog.ts';
import { codeSchema, type CodeEntry } from '../schemas/all.ts';
import { validator } from '../schemas/validate.ts';
import { Calendar } from '../values/dates.ts';

const validate = validator<CodeEntry>(codeSchema);

function* entriesOf(file: string, { folder, findings }: Reading) {
  if (!/\.ya?ml$/i.test(file)) {
    const remedy = 'Codes are kept in .yaml files. Move anything that shows a code out of the repository.';
    findings.ignoreFile(file, remedy);
    return;
  }
  const document = readYaml(file, folder);
  if (!document) return;
  for (const [entryIndex, item] of [document.value].flat().entries()) {
    if (item === null || item === undefined || item === '') continue;
    const place = document.place.at(entryIndex);
    const keys = validate(item, place, findings)?.value;
    if (keys) yield { keys, place, entryIndex };
  }
}

/** `claims` are the awards and erased entries that name a code. */
export function readCodes(
  site: Site,
  badges: Badges,
  claims: { id: string; code?: string }[],
  reading: Reading,
): ClaimCode[] {
  const { folder, findings } = reading;
  const calendar = new Calendar(site.timezone);
  const claimsOf = groupBy(claims, ({ code }) => code);

  const entries = folder.filesUnder('codes').flatMap((file) => [...entriesOf(file, reading)]);
  return entries.flatMap(({ keys, place, entryIndex }) => {
    const { id, hash, multiuse, limit = multiuse ? undefined : 1 } = keys;
    if (id === undefined || hash === undefined || keys.badge === undefined) return [];
    if (!isCodeHash(hash)) {
      findings.problems.add(place.at('hash'), {
        code: 'bad-code-hash',
        message: '"hash" is not the hash of a claim code.',
        remedy: 'Restore it from git, or remove the entry. "badgewright codes new" makes codes.',
        actions: [{ name: 'createCodes' }],
      });
    }
    const badge = findBadge(badges, keys.badge, place.at('badge'), findings);
    if (!badge) return [];
    const expires = keys.expires === undefined ? undefined : calendar.end(keys.expires);
    const recipient = keys.recipient === undefined ? undefined : parseHmailto(keys.recipient);
    const given = claimsOf.get(id)?.map((claim) => claim.id) ?? [];
    return { id, badge, hash, limit, expires, recipient, claims: given, place, entryIndex };
  });
}
