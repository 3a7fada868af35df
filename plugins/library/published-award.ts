/** An award as the site publishes it, for telling its earner. */
import type { Award, Badge, Site } from '../content/model/index.ts';
import { difference, jsonOf, Visitor } from '../doctor/index.ts';
import { awardPaths, urlOf } from '../formats/addresses.ts';
import { createBaker, type Baker } from '../formats/baking/index.ts';
import { assertion } from '../site/documents/index.ts';
import { fetchAllowing } from './network.ts';

async function bakerFor(badge: Badge): Promise<Baker> {
  const { drawArt } = await import('../site/art/index.ts');
  return createBaker((await drawArt(badge)).png);
}

/** Made from the content, so that it needs no build and cannot come from an old one. */
export function imageBaker(site: Site): (award: Award) => Promise<Uint8Array> {
  const bakers = new Map<Badge, Baker>();
  return async (award) => {
    const bake = bakers.get(award.badge) ?? (await bakerFor(award.badge));
    bakers.set(award.badge, bake);
    return bake(JSON.stringify(assertion(site, award)), {
      version: 2,
      url: urlOf(site, awardPaths(award.id).assertion),
    });
  };
}

/** The function resolves to the reason why an award is not yet published as the content has it, or to nothing. */
export function publicationCheck(site: Site): (award: Award) => Promise<string | undefined> {
  const visitor = new Visitor(site.url, fetchAllowing(site.url));
  // Kept, so that a silent host costs one time-out and not one for each earner.
  let silence: string | undefined;
  const get = async (path: string) => {
    if (silence) return silence;
    const answer = await visitor.request(urlOf(site, path));
    if (typeof answer === 'string') return (silence = `${site.url} does not answer: ${answer}`);
    return answer.status === 200 ? answer : `${urlOf(site, path)} answers ${answer.status}`;
  };

  return async (award) => {
    const at = awardPaths(award.id);
    const answer = await get(at.assertion);
    if (typeof answer === 'string') return answer;
    const published = jsonOf(answer);
    if (published?.revoked === true) return 'the site shows it as revoked';
    const stale = difference(assertion(site, award), published);
    if (stale) return `the published award is not this one: ${stale}`;
    const page = await get(at.page);
    return typeof page === 'string' ? page : undefined;
  };
}
