/** Which badge of a page is meant. Where that is open, the reader is asked. */
import { groupBy } from '../../../formats/group-by.ts';
import { hBadgesOf, type HBadge } from '../../../formats/html/h-badge.ts';
import { decodeLegacyPage, linksWithRel, parsePage } from '../../../formats/html/read.ts';
import type { Input } from '../../inputs/input.ts';
import type { Choice } from '../../report.ts';
import type { Session } from '../../session.ts';
import { recordNoBadge } from '../../inputs/unrecognised.ts';
import { webAddress, withoutFragment } from '../../web-address.ts';
import { addressOf, percentDecoded } from './rules.ts';

/** A page may link an assertion and show no h-badge, as the page of a revoked award does. */
export interface Chosen {
  badge?: HBadge;
  assertion?: string;
  /** Where the page says that the original is. */
  permalink?: string;
}

type Contents = NonNullable<ReturnType<typeof contentsOf>>;

/** Links need a base. One that ends up under this was relative, in a page with no address. */
const nowhere = 'https://saved-page.invalid/';

/** Undefined once the session has been told why nothing could be chosen. */
export function choose(input: Input, session: Session): Chosen | undefined {
  const contents = contentsOf(input);
  if (!contents) {
    session.undetermined('input', 'h-badge.unreadable');
    return undefined;
  }
  const { badges, assertions, canonical } = contents;
  if (badges.length === 0) return chooseAssertion(contents, input, session);

  // Browsers add `:~:text=…` to the link of a highlighted passage.
  const fragment = input.fragment?.split(':~:')[0];
  const candidates = fragment ? namedBy(fragment, badges) : badges;
  const [badge] = candidates;
  if (badge && candidates.length === 1) {
    // A link for the whole page cannot be pinned on one of its several badges.
    const pageWide = badges.length === 1 && assertions.length === 1 ? assertions[0] : undefined;
    return { badge, assertion: badge.assertion ?? pageWide, permalink: permalinkOf(badge, canonical) };
  }
  if (badge) session.undetermined('input', 'page.several', { count: candidates.length });
  else session.undetermined('input', 'page.no-such-badge', { fragment: percentDecoded(fragment ?? '') });
  session.choices = choicesAmong(badge ? candidates : badges, contents, input.url);
  return undefined;
}

function contentsOf({ bytes, text, url }: Input) {
  try {
    const page = parsePage(text.includes('\ufffd') ? decodeLegacyPage(bytes) : text, url ?? nowhere);
    if (!page) return undefined;
    return {
      badges: hBadgesOf(page),
      assertions: linksWithRel(page, 'openbadges-assertion'),
      canonical: realAddress(linksWithRel(page, 'canonical')[0]),
    };
  } catch {
    return undefined;
  }
}

function chooseAssertion(
  { assertions, canonical }: Contents,
  input: Input,
  session: Session,
): Chosen | undefined {
  if (assertions.length === 1) return { assertion: assertions[0], permalink: canonical };
  if (assertions.length === 0) recordNoBadge(input, session, 'page.no-badge');
  else {
    session.undetermined('input', 'page.several', { count: assertions.length });
    session.choices = assertions
      .flatMap((link) => realAddress(link) ?? [])
      .map((url) => ({ url, label: url }));
  }
  return undefined;
}

function namedBy(fragment: string, badges: HBadge[]): HBadge[] {
  const isNamed = (id: string | undefined) => id === fragment || id === percentDecoded(fragment);
  const exact = badges.filter(({ id }) => isNamed(id));
  return exact.length > 0 ? exact : badges.filter(({ anchors }) => anchors.some(isNamed));
}

function choicesAmong(
  candidates: HBadge[],
  { badges, canonical }: Contents,
  pageUrl: string | undefined,
): Choice[] {
  const byId = groupBy(badges, ({ id }) => id);
  return candidates.map((badge, position) => {
    const hasOwnId = badge.id !== undefined && byId.get(badge.id)?.length === 1;
    const permalink = hasOwnId ? permalinkOf(badge, canonical) : realAddress(badge.url);
    const url = pageUrl && hasOwnId ? addressOf(badge, pageUrl) : permalink;
    const label = [badge.name, badge.recipient?.name, badge.issuance?.slice(0, 10)]
      .filter(Boolean)
      .join(' · ');
    return { url: url === pageUrl ? undefined : url, label: label || (badge.id ?? String(position + 1)) };
  });
}

function permalinkOf(badge: HBadge, canonical: string | undefined): string | undefined {
  const own = realAddress(badge.url);
  if (own && own !== canonical) return own;
  return canonical && addressOf(badge, withoutFragment(canonical));
}

function realAddress(link: string | undefined): string | undefined {
  const url = webAddress(link);
  return url?.startsWith(nowhere) ? undefined : url;
}
