/** Each field is copied by name, so that nothing private in the catalog can reach a template. */
import { awardPaths, badgePaths, paths, urlOf } from '../../formats/addresses.ts';
import { formatHmailto } from '../../formats/identity.ts';
import { renderCriteria, renderMarkdown } from '../../formats/markdown.ts';
import type { Award, Badge, Evidence, Moment, Related } from '../../content/catalog.ts';
import type { Publication } from '../publication.ts';
import { extendedView } from './extension-views.ts';
import type { Locale } from './locale.ts';
import type {
  AwardView,
  BadgeView,
  DateView,
  EarnerView,
  EvidenceView,
  RelatedView,
  SiteView,
} from './view-types.ts';

export function siteView({ site, logo, catalogPath }: Publication): SiteView {
  const { name, email, url, description } = site.issuer;
  return {
    url: site.url,
    preview: site.preview,
    timezone: site.timezone,
    paths: { ...paths, catalog: catalogPath },
    issuer: {
      name,
      email,
      description,
      homePage: url === site.url ? undefined : url,
      logo: logo && paths.issuerImage,
    },
  };
}

function relatedView(related: Related): RelatedView {
  if (!('badge' in related))
    return { name: related.name ?? related.url, version: related.version, url: related.url };
  const { name, version, archived, slug } = related.badge;
  return { name, version, archived, path: badgePaths(slug).page };
}

export function badgeView(
  badge: Badge,
  awardCount: number,
  publication: Publication,
  locale: Locale,
): BadgeView {
  const { slug, name, description, language, tags, version, archived, alignment, location, validFor } = badge;
  return {
    slug,
    name,
    description,
    language,
    tags,
    version,
    archived,
    alignment,
    location,
    extended: extendedView(badge, locale),
    awardCount,
    paths: badgePaths(slug),
    hasSvg: publication.art.get(slug)?.svg !== undefined,
    criteriaHtml: renderCriteria(badge.criteria, { headingOffset: 2 }),
    validity: validFor && locale.t(`duration.${validFor.unit}`, { count: validFor.count }),
    related: badge.related.map(relatedView),
  };
}

function dateView({ instant, day }: Moment, locale: Locale): DateView {
  return { instant, day, text: locale.formatDay(day) };
}

function evidenceView(evidence: Evidence, badge: Badge): EvidenceView {
  const { url, name, description, narrative, genre, audience, meets } = evidence;
  return {
    url,
    name,
    description,
    genre,
    audience,
    narrativeHtml: narrative && renderMarkdown(narrative, { headingOffset: 3 }),
    meets: meets.map((number) => ({ number, text: badge.numberedCriteria[number - 1] })),
  };
}

export function earnerView(award: Award, site: { url: string }, locale: Locale): EarnerView {
  const own = awardPaths(award.id);
  return {
    id: award.id,
    name: award.name,
    recipient: formatHmailto(award.recipient),
    issued: dateView(award.issued, locale),
    paths: own,
    url: urlOf(site, own.page),
  };
}

export function awardView(
  award: Award,
  { site, signed }: Pick<Publication, 'site' | 'signed'>,
  locale: Locale,
): AwardView {
  const earner = earnerView(award, site, locale);
  const verifierFor = (path: string) => `${paths.verifier}?url=${encodeURIComponent(urlOf(site, path))}`;
  return Object.assign(earner, {
    listed: award.listed,
    extended: extendedView(award, locale),
    expires: award.expires && dateView(award.expires, locale),
    narrativeHtml: award.narrative && renderMarkdown(award.narrative, { headingOffset: 2 }),
    evidence: award.evidence.map((evidence) => evidenceView(evidence, award.badge)),
    verifyPath: verifierFor(earner.paths.assertion),
    signed: signed && { hasTokens: signed.hasTokens, verifyPath: verifierFor(earner.paths.credential) },
  });
}
