/**
 * A hash of everything that an award's own files are made from, so that a rebuild can pass over them. It takes whole
 * objects rather than chosen fields: a field that is added later counts without anyone remembering it here.
 */
import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Badge } from '../content/catalog.ts';
import { languagesOf } from '../content/languages.ts';
import { awardIdIn } from '../formats/addresses.ts';
import type { Publication } from './publication.ts';
import { filesBelow } from './static-files.ts';
import { countAwards } from './statistics.ts';

function sharedBy(publication: Publication): string {
  const { site, badges, pages, extensions, art, catalogPath, signed, templatesFolder } = publication;
  const templates = [...filesBelow(templatesFolder)].map(
    (name) => [name, readFileSync(join(templatesFolder, name))] as const,
  );
  // Our award page shows nothing that other awards or codes change. An issuer's own may.
  const hasOwnPages = templates.some(([name]) => name.endsWith('.njk'));
  const figures = hasOwnPages && [badges.map(countAwards(publication.awards)), publication.codes];
  const shared = [site, badges, pages, extensions, art, catalogPath, signed?.hasTokens, templates, figures];

  const seen = new Set<unknown>();
  return JSON.stringify(
    [shared, languagesOf(publication)],
    function (this: Record<string, unknown>, key, value: unknown) {
      // Before `toJSON`, which would spell out a Buffer.
      const original = this[key];
      if (original instanceof Uint8Array) return hash('sha256', original);
      // Finding a line can mean parsing its file again.
      if (key === 'place' && typeof value === 'object' && value !== null && 'file' in value) return undefined;
      if (value instanceof Map || value instanceof Set) return [...value] as unknown[];
      // Badges refer to each other.
      if (!badges.includes(value as Badge)) return value;
      return seen.has(value) ? (value as Badge).slug : (seen.add(value), value);
    },
  );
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
