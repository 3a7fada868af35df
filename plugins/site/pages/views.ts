/** Each field is copied by name, so that nothing private in the catalog can reach a template. */
import {
  closestIn,
  editionIn,
  type Award,
  type Badge,
  type Edition,
  type Evidence,
  type Moment,
  type Related,
  type Site,
} from '../../content/model/index.ts';
import { awardPaths, earnerPath, paths, urlOf } from '../../formats/addresses.ts';
import { renderCriteria, renderMarkdown } from '../../formats/html/markdown.ts';
import { formatHmailto } from '../../formats/identity.ts';
import { expiryDateOf, issueDateOf } from '../documents/dates.ts';
import { mainPagesIn, type Publication } from '../publication.ts';
import { courseView, isCourse, renewalView } from './course-views.ts';
import { earningView } from './earning-views.ts';
import { extendedView } from './extension-views.ts';
import { linkedInView } from './linkedin.ts';
import type { Locale } from './locale.ts';
import type { BadgeStatistics } from './statistics.ts';
import type {
  AwardView,
  BadgeView,
  DateView,
  EarnerView,
  EvidenceView,
  RelatedView,
  SiteView,
} from './view-types.ts';

const originsOf = (...urls: (string | undefined)[]): string | undefined =>
  [...new Set(urls.flatMap((url) => (url ? new URL(url).origin : [])))].join(' ') || undefined;

export function siteView(publication: Publication, language: string, catalogPath = ''): SiteView {
  const { site, logo, pages } = publication;
  const { name, email, url, description, linkedin } = site.issuer;
  return {
    url: site.url,
    preview: site.preview,
    timezone: site.timezone,
    paths: { ...paths, ...mainPagesIn(publication, language, catalogPath) },
    formEndpoint: site.formEndpoint,
    endpointOrigin: originsOf(site.formEndpoint),
    service: site.service,
    formOrigin: originsOf(site.formEndpoint, site.service),
    pages: pages
      .filter(({ nav }) => nav)
      .map(({ texts }) => {
        const { title, path } = closestIn(texts, language) ?? texts[0];
        return { title, path };
      }),
    issuer: {
      name,
      email,
      description,
      homePage: url === site.url ? undefined : url,
      logo: logo && paths.issuerImage,
      linkedin,
    },
  };
}

function relatedView(related: Related, language: string): RelatedView {
  if (!('badge' in related))
    return { name: related.name ?? related.url, version: related.version, url: related.url };
  const { name, version, archived, paths: at } = editionIn(related.badge, language);
  return { name, version, archived, path: at.page };
}

export function badgeView(
  badge: Edition,
  { awards: awardCount, share }: BadgeStatistics,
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
    ...earningView(badge, publication, locale),
    ...courseView(badge, publication, locale),
    extended: extendedView(badge, locale, publication.receivedEndorsements.get(badge.paths.page)),
    awardCount,
    share,
    sharePercent: share === undefined ? undefined : locale.formatShare(share),
    endorsements: badge.endorsements,
    paths: badge.paths,
    hasSvg: publication.art.get(slug)?.svg !== undefined,
    criteriaHtml: renderCriteria(badge.criteria, { headingOffset: 2 }),
    howToEarn: badge.howToEarn && renderMarkdown(badge.howToEarn, { headingOffset: 2 }),
    validity: validFor && locale.t(`duration.${validFor.unit}`, { count: validFor.count }),
    related: badge.related.map((related) => relatedView(related, locale.language)),
  };
}

function dateView({ instant, day }: Moment, datetime: string, locale: Locale): DateView {
  return { instant, day, datetime, text: locale.formatDay(day) };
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

export function earnerView(award: Award, site: Site, locale: Locale): EarnerView {
  const expiry = expiryDateOf(site, award);
  const own = awardPaths(award.id);
  const badge = editionIn(award.badge, award.language);
  return {
    id: award.id,
    name: award.name,
    badgeName: badge.name,
    badgeDescription: badge.description,
    recipient: formatHmailto(award.recipient),
    issued: dateView(award.issued, issueDateOf(site, award), locale),
    expires: award.expires && expiry ? dateView(award.expires, expiry, locale) : undefined,
    paths: own,
    url: urlOf(site, own.page),
    earnerPath: award.listed && award.handle ? earnerPath(award.handle) : undefined,
  };
}

export function awardView(award: Award, publication: Publication, locale: Locale): AwardView {
  const { site, signed } = publication;
  const badge = editionIn(award.badge, award.language);
  const earner = earnerView(award, site, locale);
  const { verifier } = mainPagesIn(publication, locale.language);
  const verifierFor = (path: string) => `${verifier}?url=${encodeURIComponent(urlOf(site, path))}`;
  return Object.assign(earner, {
    listed: award.listed,
    result: award.result,
    isCourse: isCourse(award),
    renewal: renewalView(award, locale),
    imageUrl: urlOf(site, earner.paths.png),
    linkedIn: linkedInView(earner, badge.name, site.issuer),
    extended: extendedView(award, locale, publication.receivedEndorsements.get(earner.paths.page)),
    narrativeHtml: award.narrative && renderMarkdown(award.narrative, { headingOffset: 2 }),
    evidence: award.evidence.map((evidence) => evidenceView(evidence, badge)),
    verifyPath: verifierFor(earner.paths.assertion),
    signed: signed && {
      hasTokens: signed.rsa !== undefined,
      verifyPath: verifierFor(earner.paths.credential),
    },
    compact: signed?.compact?.get(award.id),
  });
}
