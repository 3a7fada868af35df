/** Runs every reader of `content/`, in the order in which they depend on each other. */
import { compareText } from '../formats/text.ts';
import { checkDuplicates } from './awards/duplicates.ts';
import { shareHandles } from './awards/handles.ts';
import { readAwards } from './awards/read.ts';
import { linkRenewals } from './awards/renewals.ts';
import { readBadges } from './badges/read.ts';
import { checkCodeLimits, checkDuplicateCodes } from './codes/conflicts.ts';
import { readCodes } from './codes/read.ts';
import { readEndorsements } from './endorsements.ts';
import { readDefinitions } from './extensions/definitions.ts';
import { AddressGuard } from './files/address-guard.ts';
import { Findings } from './files/findings.ts';
import { ContentFolder } from './files/folder.ts';
import { Images } from './files/images.ts';
import type { Reading } from './files/reading.ts';
import { readIacas } from './iacas.ts';
import { readKeys } from './keys/read.ts';
import { ledgerFile, onceHadLedger, readLedger, type StoredLedger } from './ledger/file.ts';
import { forgottenIds } from './ledger/forgotten.ts';
import { emptyLedger } from './ledger/format.ts';
import { reviewLedger, type LedgerOptions } from './ledger/review.ts';
import { assignIndexes, recordedIndexes } from './ledger/status-indexes.ts';
import type { Catalog, Site } from './model/catalog.ts';
import { signsCredentials } from './model/standing.ts';
import { readPages } from './pages.ts';
import { readReceivedEndorsements } from './received-endorsements.ts';
import { checkReviews } from './reviews/check.ts';
import { readServiceSettings } from './service.ts';
import { readSite } from './site.ts';

export interface LoadOptions extends LedgerOptions {
  /** Relative to the root. Default: `content`. */
  folder?: string;
  /** Replaces the url in site.yaml, for a preview or a former url. */
  url?: string;
  /** Issue dates after this draw a warning. Without it, none does. */
  now?: Date;
  /** Decode each image. Default: true. Without it, sharp is never loaded. */
  checkImages?: boolean;
  /**
   * Report what would break a published award, and awards at odds with their code or submission. Default: true;
   * the commands that put those right turn it off. Published salts and instants are kept either way.
   */
  ledger?: boolean;
}

/** A preview shows the published salts and instants if it can, and never complains of the ledger. */
function openLedger(root: string, folder: string, { preview }: Site): StoredLedger | undefined {
  try {
    return readLedger(root, folder);
  } catch (error) {
    if (preview) return undefined;
    throw error;
  }
}

async function startReading(root: string, options: LoadOptions): Promise<Reading> {
  const findings = new Findings();
  const folder = new ContentFolder(root, options.folder ?? 'content', findings);
  const images = new Images(folder);
  const reading: Reading = { folder, findings, images, guard: new AddressGuard(), definitions: new Map() };
  reading.definitions = await readDefinitions(reading);
  return reading;
}

/** Leaves out a faulty badge, and reports nothing. */
export async function readBadgesAlone(
  root: string,
  options: LoadOptions,
): Promise<Pick<Catalog, 'site' | 'badges'>> {
  const reading = await startReading(root, options);
  const site = { ...readSite(reading, options.url), keys: [] };
  return { site, badges: [...readBadges(site, reading).values()].filter((badge) => badge !== undefined) };
}

/** Throws a ContentError that holds all problems. */
export async function loadCatalog(root: string, options: LoadOptions = {}): Promise<Catalog> {
  const { catalog, findings, images } = await readContent(root, options);
  if (options.checkImages ?? true) await images.check();
  findings.stopAtProblems();
  return catalog;
}

/** Decodes no image. The catalog is sound only if `findings` holds no problem. */
export async function readContent(
  root: string,
  options: LoadOptions & Pick<Reading, 'cache'>,
): Promise<Pick<Reading, 'findings' | 'images'> & { catalog: Catalog }> {
  const reading = { ...(await startReading(root, options)), cache: options.cache };
  const { folder, findings, images } = reading;
  const site = { ...readSite(reading, options.url), keys: readKeys(reading) };
  const stored = openLedger(root, folder.name, site);
  const badges = readBadges(site, reading);
  const ledger = stored?.ledger ?? emptyLedger();
  const { awards, erased, erasedClaims } = readAwards(site, badges, reading, ledger, options.now);
  const codes = readCodes(site, badges, [...awards, ...erasedClaims], reading);
  const endorsements = readEndorsements(site, reading);
  const sound = [...badges.values()].filter((badge) => badge !== undefined);
  const pages = readPages({ site, badges: sound, awards }, reading);
  checkDuplicates(awards, erased, findings);
  const strict = options.ledger ?? true;
  if (strict) {
    checkDuplicateCodes(codes, findings);
    checkCodeLimits(codes, awards, findings);
  }
  checkReviews(site, badges, reading, strict ? awards : undefined);
  readServiceSettings(site, reading, badges);
  shareHandles(awards, findings);
  const homeUrl = (): string => (options.url === undefined ? site.url : readSite(reading).url);
  const endorsable = { site, badges: sound, awards, erased: [...erased] };
  const receivedEndorsements = await readReceivedEndorsements(endorsable, homeUrl, reading);
  reading.guard.check(site, awards, findings);

  const recorded = recordedIndexes(ledger);
  // A stub whose line was lost most likely had the index that its id leads to, and that bit must stay set.
  const unrecordedStubs = [...erased].filter((id) => !ledger.erased.has(id) && !ledger.award.has(id));
  const ids = [...awards.map(({ id }) => id), ...unrecordedStubs];
  const content = {
    site,
    badges: sound.sort((a, b) => b.priority - a.priority || compareText(a.slug, b.slug)),
    awards: awards.sort((a, b) => compareText(b.issued.instant, a.issued.instant) || compareText(a.id, b.id)),
    erased: [...erased].sort(compareText),
    forgotten: forgottenIds(ledger).filter((id) => !erased.has(id) && !ids.includes(id)),
    extensions: [...reading.definitions.values()].flatMap((definition) => definition?.extension ?? []),
    endorsements,
    receivedEndorsements,
    codes,
    iacas: readIacas(reading),
    pages,
    statusIndexes: signsCredentials(site) ? assignIndexes(recorded, ids) : recorded,
  };
  linkRenewals(content.awards);
  let ledgerUpdate;
  if (strict && !site.preview) {
    const isDeleted = !stored && onceHadLedger(root, folder.name);
    const file = ledgerFile(folder.name);
    const review = { ...options, stored, isDeleted, file, homeUrl: homeUrl(), badgeFiles: badges.keys() };
    ledgerUpdate = reviewLedger(content, review, findings);
  }

  const catalog = { ...content, folder: folder.name, warnings: findings.warnings.sorted(), ledgerUpdate };
  return { catalog, findings, images };
}
