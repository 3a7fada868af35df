/** Deletes a badge or a translation that nothing depends on yet. */
import { rmSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { readServiceSettings } from '../../content/index.ts';
import { emptyLedger, readLedger } from '../../content/ledger/index.ts';
import type { Badge, Catalog } from '../../content/model/index.ts';
import { quote, refusal, type Workspace } from '../../storage/index.ts';
import { contentFolder, editSite } from '../catalog.ts';
import { openReviewQueue } from '../reviews/open.ts';
import { isOnlyOf } from './art.ts';
import { badgeNamed } from './drafts.ts';

interface PublishedParts {
  badge: boolean;
  /** Of its translations. */
  languages: string[];
  /** Without those that are revoked, which show nothing of the badge. */
  awards: number;
}

/** What the ledger has recorded of a badge. */
export function publishedPartsOf(workspace: Workspace, { awards }: Catalog, badge: Badge): PublishedParts {
  const ledger = readLedger(workspace.root, workspace.content)?.ledger ?? emptyLedger();
  const languages = badge.translations.map(({ language }) => language);
  return {
    badge: ledger.badge.has(badge.slug),
    languages: languages.filter((language) => ledger.badge.has(`${badge.slug}.${language.toLowerCase()}`)),
    awards: awards.filter((award) => award.badge === badge && !award.revoked && ledger.award.has(award.id))
      .length,
  };
}

const reasons = {
  published: 'it has been published',
  awarded: 'it has awards',
  codes: 'it has claim codes',
  linked: 'another badge names it',
  platform: 'a learning platform may award it',
  applications: 'people have applied for it',
};

/** Undefined where the badge can be deleted. */
export function reasonToKeep(
  workspace: Workspace,
  catalog: Catalog,
  badge: Badge,
  published = publishedPartsOf(workspace, catalog, badge),
): keyof typeof reasons | undefined {
  const isOurs = (item: object): boolean => 'badge' in item && item.badge === badge;
  if (published.badge) return 'published';
  if (catalog.awards.some(isOurs)) return 'awarded';
  if (catalog.codes.some(isOurs)) return 'codes';
  if (catalog.badges.some(({ pathway, related }) => pathway?.badges.includes(badge) || related.some(isOurs)))
    return 'linked';
  const folder = contentFolder(workspace);
  const { platforms } = readServiceSettings(catalog.site, { folder, findings: folder.findings });
  if (platforms.some(({ badges }) => badges.includes(badge.slug))) return 'platform';
  return openReviewQueue(workspace, catalog).cases.some(isOurs) ? 'applications' : undefined;
}

/** Its picture, where that lies beside it and nothing else shows it. */
function ownPicture(root: string, catalog: Catalog, badge: Badge): string[] {
  const file = badge.image?.file;
  const isBeside = file !== undefined && posix.dirname(file) === posix.dirname(badge.place.file);
  return isBeside && isOnlyOf(badge, file, catalog, root) ? [file] : [];
}

export function deleteBadge(workspace: Workspace, slug: string): Promise<void> {
  return editSite(workspace, (catalog) => {
    const badge = badgeNamed(catalog, slug);
    const reason = reasonToKeep(workspace, catalog, badge);
    if (reason) {
      const message = `${quote(badge.name)} cannot be deleted, since ${reasons[reason]}.`;
      throw refusal({ file: badge.place.file, code: 'badge-in-use', message, remedy: 'Archive it instead.' });
    }
    // In this order, the site loads wherever the machine stops.
    const texts = [...badge.translations, badge].map(({ place }) => place.file);
    for (const file of [...texts, ...ownPicture(workspace.root, catalog, badge)])
      rmSync(resolve(workspace.root, file));
  });
}

export function deleteTranslation(workspace: Workspace, slug: string, language: string): Promise<void> {
  return editSite(workspace, (catalog) => {
    const badge = badgeNamed(catalog, slug);
    const file = badge.translations.find((each) => each.language === language)?.place.file;
    if (file === undefined) return;
    if (publishedPartsOf(workspace, catalog, badge).languages.includes(language)) {
      const message = 'This translation cannot be deleted, since it has been published.';
      throw refusal({ file, code: 'badge-in-use', message, remedy: 'Correct it instead.' });
    }
    rmSync(resolve(workspace.root, file));
  });
}
