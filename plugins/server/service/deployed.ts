/** Whether the static site shows an award yet. It asks the site's own address, and nothing else. */
import { isInForce, type Award, type Site } from '../../content/model/index.ts';
import { publicationCheck } from '../../library/published-award.ts';
import { perService, type Service } from './service.ts';
import { within } from './timers.ts';

/** How long an answer of the site stands for those who ask next. */
const FRESH_MS = 2000;
/** How long a page waits for the site. */
const PATIENCE_MS = 1500;

function watcher(): (site: Site, award: Award) => Promise<boolean> {
  const shown = new WeakSet<Award>();
  const looks = new Map<string, Promise<boolean>>();

  function share(key: string, look: () => Promise<boolean>): Promise<boolean> {
    const forget = (): unknown => setTimeout(() => looks.delete(key), FRESH_MS).unref();
    const answer = looks.get(key) ?? look().finally(forget);
    looks.set(key, answer);
    return answer;
  }

  return async (site, award) => {
    if (shown.has(award)) return true;
    const look = (): Promise<boolean> =>
      share(award.id, async () => (await publicationCheck(site)(award)) === undefined);
    // A list's awards arrive together, so while one is missing, nobody asks for the others.
    const isShown = (await share(award.place.file, look)) && (await look());
    if (isShown) shown.add(award);
    return isShown;
  };
}

const watcherOf = perService(watcher);

/** True once the site shows the award as the remote has it. Never for one that is unknown or revoked. */
export async function isDeployed(service: Service, id: string): Promise<boolean> {
  const { site, awards } = (await service.standing()).catalog;
  const award = awards.find((each) => each.id === id);
  return award !== undefined && !award.revoked && watcherOf(service)(site, award);
}

/** For a page: the ids of those in force that the site does not show yet. A slow site gets the benefit of the doubt. */
export async function undeployed(service: Service, awards: Award[]): Promise<string[]> {
  const asked = awards.filter(isInForce).map(({ id }) => id);
  const answers = await Promise.all(asked.map((id) => within(PATIENCE_MS, isDeployed(service, id))));
  return asked.filter((_, index) => answers[index] === false);
}
