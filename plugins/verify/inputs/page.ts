/** An HTML page, which leads to the hosted assertion that it links. */
import { mf2 } from 'microformats-parser';
import { isObject } from '../../formats/json.ts';
import { toInput, type Input } from '../input.ts';
import type { Session } from '../session.ts';
import { recordNoBadge } from '../unrecognised.ts';
import { webAddress } from '../web-address.ts';

type Page = ReturnType<typeof mf2>;
type Microformat = Page['items'][number];

/** The parser needs a base. A link that ends up under this one was relative, in a page with no address. */
const nowhere = 'https://saved-page.invalid/';

export function read(input: Input, session: Session): Input | undefined {
  const link = findAssertionLink(input, session);
  if (link === undefined) return undefined;

  const url = webAddress(link);
  if (!url) session.undetermined('input', 'fetch.refused', { url: link });
  else if (url.startsWith(nowhere)) session.undetermined('input', 'page.saved');
  else {
    session.pass('input', 'page.links-assertion');
    if (!input.url || new URL(input.url).origin !== new URL(url).origin) session.warn('page.elsewhere');
    return toInput(url);
  }
  return undefined;
}

function findAssertionLink(input: Input, session: Session): string | undefined {
  const page = parse(input);
  const all = hBadgesIn(page?.items ?? []);
  const named = all.filter(
    ({ id }) => id !== undefined && [id, encodeURI(id)].includes(input.fragment ?? ''),
  );
  const [badge, ...others] = named.length > 0 ? named : all;
  const headLinks = page?.rels['openbadges-assertion'] ?? [];

  // On a page with no assertion of its own, a fragment that matches nothing meant somebody who is not there.
  if (badge && input.fragment && named.length === 0 && headLinks.length === 0) {
    session.undetermined('input', 'page.no-such-badge', { fragment: input.fragment });
  } else if (others.length > 0 || (!badge && headLinks.length > 1)) {
    session.undetermined('input', 'page.several', { count: badge ? others.length + 1 : headLinks.length });
  } else {
    const link = badge?.properties.assertion?.[0] ?? (all.length > 1 ? undefined : headLinks[0]);
    if (typeof link === 'string') return link;
    if (badge) session.undetermined('input', 'page.no-assertion');
    else recordNoBadge(input, session, 'page.no-badge');
  }
  return undefined;
}

function parse({ text, url }: Input): Page | undefined {
  try {
    // The parser refuses a body with no element, though the head may hold all that we need.
    return mf2(`${text}<p></p>`, { baseUrl: url ?? nowhere });
  } catch {
    return undefined;
  }
}

function hBadgesIn(items: Microformat[]): Microformat[] {
  return items.flatMap((item) => {
    if (item.type?.includes('h-badge')) return [item];
    const nested = Object.values(item.properties)
      .flat()
      .filter((value): value is Microformat => isObject(value) && 'properties' in value);
    return hBadgesIn([...(item.children ?? []), ...nested]);
  });
}
