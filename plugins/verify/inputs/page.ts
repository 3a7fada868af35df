/** An HTML page: the hosted assertion that it links decides, and without one its h-badge does. */
import type { HBadge } from '../../formats/html/h-badge.ts';
import { fetchObject } from '../fetch-object.ts';
import { read as readAnything } from '../read.ts';
import type { Session } from '../session.ts';
import { choose, type Chosen } from '../standards/h-badge/choose.ts';
import { compareWithRecord, recipientOfAssertion } from '../standards/h-badge/compare.ts';
import { recipientOf, verifyHBadge, type Recipient } from '../standards/h-badge/rules.ts';
import { isInScope } from '../standards/ob2/scope.ts';
import { isWithin, siteOf, webAddress } from '../web-address.ts';
import { read as fetchAddress } from './address.ts';
import { toInput, type Input } from './input.ts';
import { isBakeableImage, isMarkup } from './sniff.ts';

/** A page is compared with what it leads to, so it reads on by itself, and must count its own depth. */
const pagesRead = new WeakMap<Session, number>();

export async function read(input: Input, session: Session): Promise<undefined> {
  await readPage(input, session);
}

/** Resolves to the recipient that the deciding record names, where that is known. */
async function readPage(input: Input, session: Session): Promise<Recipient | undefined> {
  const depth = (pagesRead.get(session) ?? 0) + 1;
  pagesRead.set(session, depth);
  if (depth > session.limits.maxDepth) {
    session.undetermined('input', 'input.too-deep');
    return undefined;
  }
  const chosen = choose(input, session);
  if (!chosen) return undefined;
  const { badge, assertion } = chosen;

  if (!input.url) return readOriginal(chosen, session);
  if (assertion) return readAssertion(assertion, badge, input.url, session);
  if (badge) verifyHBadge(badge, input.url, session);
  return badge && recipientOf(badge);
}

/** Anyone can edit a saved page, so it only tells us where the real one is. */
async function readOriginal({ badge, permalink }: Chosen, session: Session): Promise<Recipient | undefined> {
  if (!permalink) {
    session.undetermined('input', 'page.saved');
    return undefined;
  }
  session.pass('input', 'h-badge.saved', { url: permalink });
  const recipient = await follow(permalink, session);
  if (badge) compareWithRecord(badge, recipient, false, session);
  return recipient;
}

async function readAssertion(
  link: string,
  badge: HBadge | undefined,
  pageUrl: string,
  session: Session,
): Promise<Recipient | undefined> {
  const url = webAddress(link);
  if (!url) {
    session.undetermined('input', 'fetch.refused', { url: link });
    return undefined;
  }
  session.pass('input', 'page.links-assertion');
  const recipient = await follow(url, session);

  const voucher = webAddress(session.vouchedBy);
  const site = voucher && siteOf(voucher);
  const isAtHome = !badge?.nofollow && isWithin(pageUrl, site ?? new URL('/', url).href);
  if (!isAtHome) session.warn('page.elsewhere');
  if (badge) compareWithRecord(badge, recipient, isAtHome && (await issuerClaims(pageUrl, session)), session);
  return recipient;
}

/** Whether the issuer's profile, which a 2.0 record was held against, would let an assertion stand at this URL. */
async function issuerClaims(url: string, session: Session): Promise<boolean> {
  const { format, vouchedBy = '' } = session;
  const issuer = format === 'ob2' && vouchedBy ? await fetchObject(vouchedBy, session) : undefined;
  return !!issuer && 'json' in issuer && isInScope({ id: url, url }, { ...issuer, id: vouchedBy });
}

async function follow(url: string, session: Session): Promise<Recipient | undefined> {
  const target = await fetchAddress(toInput(url), session);
  if (!target) return undefined;
  const isPage = isMarkup(target) && !isBakeableImage(target);
  return isPage ? readPage(target, session) : readRecord(target, session);
}

async function readRecord(record: Input, session: Session): Promise<Recipient | undefined> {
  await readAnything(record, session);
  // A hosted assertion is judged at its own id, which need not be the address that the page links.
  const isHosted = session.report().checks.some(({ id, status }) => id === 'hosted' && status === 'passed');
  const home = isHosted ? webAddress(session.badge.id) : undefined;
  const judged = home ? await session.fetcher.get(home) : undefined;
  return recipientOfAssertion(judged?.ok ? toInput(judged.bytes).json : record.json);
}
