/**
 * A hash of everything that an award's own files are made from, so that a rebuild can pass over them. It takes whole
 * objects rather than chosen fields: a field that is added later counts without anyone remembering it here.
 */
import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { languagesOf, type Badge } from '../../content/model/index.ts';
import { awardIdIn } from '../../formats/addresses.ts';
import { isObject } from '../../formats/json.ts';
import { countAwards } from '../pages/statistics.ts';
import type { Publication } from '../publication.ts';
import { filesBelow } from './static-files.ts';

function sharedBy(publication: Publication): string {
  const { site, badges, pages, extensions, art, catalogPath, signed, templatesFolder } = publication;
  const templates = [...filesBelow(templatesFolder)].map(
    (name) => [name, hash('sha256', readFileSync(join(templatesFolder, name)))] as const,
  );
  // Our award page shows nothing that other awards or codes change. An issuer's own may.
  const hasOwnPages = templates.some(([name]) => name.endsWith('.njk'));
  const figures = hasOwnPages && [badges.map(countAwards(publication.awards)), publication.codes];
  const shared = [site, badges, pages, extensions, art, catalogPath, signed?.hasTokens, templates, figures];
  const attached = [publication.receivedEndorsements, [...(publication.signatureImages?.keys() ?? [])]];

  const seen = new Set<Badge>();
  return JSON.stringify([shared, attached, languagesOf(publication)], (_key, value: unknown) => {
    if (value instanceof Map || value instanceof Set) return [...value] as unknown[];
    if (!isObject(value)) return value;
    const badge = badges.find((known) => known === (value as object));
    // Badges refer to each other.
    if (badge && seen.has(badge)) return badge.slug;
    if (badge) seen.add(badge);
    return Object.entries(value).map(([key, member]) => [
      key,
      member instanceof Uint8Array ? hash('sha256', member) : member,
    ]);
  });
}

/** For a path in the output. Undefined unless it is one of an award's own files. */
export function awardFingerprints(publication: Publication): (path: string) => string | undefined {
  const shared = hash('sha256', sharedBy(publication));
  const byId = new Map<string, string>();
  for (const award of publication.awards) {
    const { badge, place: _place, entryIndex: _entryIndex, ...own } = award;
    const indexes = publication.statusIndexes.byAward.get(award.id);
    byId.set(
      award.id,
      hash('sha256', JSON.stringify([shared, badge.slug, own, indexes]), 'base64').slice(0, 22),
    );
  }
  return (path) => byId.get(awardIdIn(path) ?? '');
}
