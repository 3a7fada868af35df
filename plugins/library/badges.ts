/** New and imported badges, with their art tried as a build would draw it. */
import { recordBehind } from '../formats/share-pages.ts';
import {
  importBadges as importWith,
  startBadge,
  type BadgeOrder,
  type ImportResult,
  type ImportServices,
  type Input,
  type Unreachable,
} from '../issuing/badges/index.ts';
import type { Workspace } from '../storage/index.ts';
import { defaultLimits, Fetcher, type Fetch, type Fetched } from '../verify/helpers.ts';
import { inEnglish } from '../verify/messages/index.ts';
import { fetchAllowing } from './network.ts';

/**
 * Starts a badge's file, and copies its image beside it.
 *
 * @example
 * const { slug, created } = await newBadge(workspace, { name: 'Solderer', description: 'Solders well.' });
 */
export async function newBadge(
  workspace: Workspace,
  order: BadgeOrder,
): Promise<ReturnType<typeof startBadge>> {
  if (order.image) await (await import('../site/art/index.ts')).drawLogo(order.image);
  return startBadge(workspace, order);
}

/** A badge costs a fetch for itself, one for its image and one for each translation. */
const limits = { ...defaultLimits, maxFetches: 5000 };

/** The verifier's own sentences speak to someone who is checking a badge. */
function explain(url: string, { failure, problem }: Fetched & { ok: false }): Unreachable {
  const messages: Partial<Record<typeof failure, string>> = {
    offline: `${url} was not fetched.`,
    'too-many': `${url} was not fetched: one import stops at ${limits.maxFetches} URLs.`,
    unreachable: `There was no answer from ${url}.`,
    'not-found': `Nothing was found at ${url}.`,
  };
  const remedies: typeof messages = {
    private: 'If you trust that host, add --allow-host <host>.',
    offline: 'Leave out --offline, or add --map <url>=<file>.',
    'too-many': 'Import fewer at a time.',
  };
  const saveIt = 'If you can open it in a browser, save it and import the file, or add --map <url>=<file>.';
  return { message: messages[failure] ?? inEnglish(problem), remedy: remedies[failure] ?? saveIt };
}

function servicesFor(fetch: Fetch): ImportServices {
  const fetcher = new Fetcher(fetch, limits);
  return {
    async download(url) {
      const fetched = await fetcher.get(url);
      return fetched.ok ? fetched : explain(url, fetched);
    },
    discover: async (url) => (await import('../verify/discover/index.ts')).discoverWith(fetcher, url, limits),
    recordBehind,
    drawArt: async (image) => (await import('../site/art/index.ts')).drawArt({ name: '', image }),
  };
}

/**
 * Brings in badges from another platform's files, or from URLs. It writes over nothing, and imports no badge twice.
 * The default `fetch` refuses private and loopback hosts, except those of the inputs themselves.
 *
 * @example
 * const badge = { type: 'BadgeClass', name: 'Solderer', description: 'Solders.', criteria: 'Solder.' };
 * const read = async () => new TextEncoder().encode(JSON.stringify(badge));
 * await importBadges(workspace, [{ name: 'upload', files: [{ name: 'badge.json', read }] }]);
 */
export function importBadges(
  workspace: Workspace,
  inputs: Input[],
  { dryRun, fetch }: { dryRun?: boolean; fetch?: Fetch } = {},
): Promise<ImportResult> {
  const urls = inputs.flatMap((input) => ('url' in input ? input.url : []));
  return importWith(workspace, inputs, servicesFor(fetch ?? fetchAllowing(...urls)), { dryRun });
}
