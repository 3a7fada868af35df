/** Checks the learning platforms in service.yaml against each other and against the badges. */
import { quote } from '../storage/index.ts';
import { findBadge, type Badges } from './badges/read.ts';
import type { Findings } from './files/findings.ts';
import type { Position } from './files/position.ts';
import { isRegistered, platformSchema, REGISTRATION_KEYS, type Platform } from './schemas/platform.ts';

function checkVersion(platform: Platform, place: Position, { problems }: Findings): void {
  const missing = REGISTRATION_KEYS.filter((key) => !platform[key]?.length);
  const isBasic = missing.length === REGISTRATION_KEYS.length && platform.tokenAudience === undefined;
  for (const key of isBasic ? [] : missing)
    problems.add(place, {
      code: 'missing-key',
      message: `${quote(key)} is missing from the platform ${quote(platform.id)}, which has other keys of LTI 1.3.`,
      remedy: `Add "${key}:", or remove the others to use LTI 1.1. ${platformSchema.properties[key].description ?? ''}`,
    });
  if (missing.length === 0 && platform.secretVersion !== undefined)
    problems.add(place.at('secretVersion'), {
      code: 'unused-key',
      message: `The platform ${quote(platform.id)} uses LTI 1.3, which has no shared secret.`,
      remedy: 'Remove "secretVersion". To use LTI 1.1 as well, add a second platform.',
    });
}

function checkDoubles(
  platform: Platform,
  earlier: Platform[],
  place: Position,
  { problems }: Findings,
): void {
  if (earlier.some(({ id }) => id === platform.id))
    problems.add(place.at('id'), {
      code: 'duplicate-platform',
      message: `Two platforms have the id ${quote(platform.id)}.`,
      remedy: 'Give the newer one another id, or remove it.',
    });
  const siblings = earlier
    .filter(isRegistered)
    .filter(({ issuer, clientId }) => issuer === platform.issuer && clientId === platform.clientId);
  platform.deployments?.forEach((deployment, index) => {
    const other = siblings.find(({ deployments }) => deployments.includes(deployment));
    if (!other) return;
    problems.add(place.at('deployments', index), {
      code: 'duplicate-platform',
      message: `The platform ${quote(other.id)} has the same issuer, client id and deployment ${quote(deployment)}.`,
      remedy: 'List each deployment under one platform, with all the badges that it may award.',
    });
  });
}

export function checkPlatforms(
  platforms: Platform[],
  badges: Badges,
  list: Position,
  findings: Findings,
): void {
  platforms.forEach((platform, index) => {
    const place = list.at(index);
    checkVersion(platform, place, findings);
    checkDoubles(platform, platforms.slice(0, index), place, findings);
    platform.badges.forEach((slug, at) => findBadge(badges, slug, place.at('badges', at), findings));
  });
}
