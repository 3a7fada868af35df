/** An earner's awards, applications and requests, as their pages show them. */
import { editionIn, splitByPerson, type Award, type Badge, type Site } from '../../../content/model/index.ts';
import { badgePaths, earnerPath, urlOf } from '../../../formats/addresses.ts';
import { rowOf } from '../../../issuing/awards/index.ts';
import type { OwnApplication } from '../../../issuing/reviews/index.ts';
import { wordsIn, type PageContext } from '../../web/index.ts';
import type { Request } from './requests.ts';
import { nameOn, scopeOptions } from './scope.ts';

const tones: Record<string, string | undefined> = {
  valid: 'good',
  approved: 'good',
  expired: 'unsure',
  suspended: 'unsure',
  rejected: 'unsure',
  revoked: 'bad',
};

export function badgeView(c: PageContext, site: Site, badge: Badge): object {
  const { name, description, language, paths } = editionIn(badge, c.var.language ?? 'en');
  const picture = `/me/${badgePaths(badge.slug).png}`;
  return { name, description, language, picture, url: urlOf(site, paths.page) };
}

export function awardView(c: PageContext, site: Site, award: Award): object {
  const { listed, handle, result, revoked, suspended, renewedBy } = award;
  const row = rowOf(site, award, c.var.workspace.now());
  const isShown = !revoked && !suspended;
  return {
    ...row,
    badge: badgeView(c, site, award.badge),
    tone: tones[row.status],
    reason: (revoked ?? suspended)?.reason,
    renewal: renewedBy?.id,
    earnerUrl: handle && urlOf(site, earnerPath(handle)),
    ...{ listed, result, isShown },
  };
}

/** What still counts comes first, and otherwise the newest. */
export function peopleView(c: PageContext, site: Site, awards: Award[]): object[] {
  const rank = (award: Award): number => Number(rowOf(site, award, c.var.workspace.now()).status !== 'valid');
  return splitByPerson(awards).map((own) => ({
    name: nameOn(own),
    awards: own.toSorted((a, b) => rank(a) - rank(b)).map((award) => awardView(c, site, award)),
  }));
}

export const applicationView = (c: PageContext, site: Site, application: OwnApplication): object => ({
  ...application,
  badge: badgeView(c, site, application.badge),
  tone: tones[application.state],
});

export function requestView(c: PageContext, request: Request, awards: Award[]): object {
  const { id, kind, text, unproved, award, person } = request;
  const about = scopeOptions(awards, kind, c.var.language).find(
    ({ scope }) => scope.award === award && scope.person === person,
  );
  return { id, text, unproved, title: wordsIn(c.var.language).t(`me.kinds.${kind}`), about: about?.text };
}
