import type { ImportServices, Unreachable } from '../../issuing/badges/index.ts';
import { defaultLimits, Fetcher, recordBehind, type Fetch, type Fetched } from '../../verify/helpers.ts';
import { toImportInput } from '../arguments/import-inputs.ts';
import { fetchFor, networkFlags } from '../arguments/network.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { describeImport, describeUnread } from '../describe/import.ts';
import { inEnglish } from '../../verify/messages/index.ts';

/** A badge costs a fetch for itself, one for its image and one for each translation. */
const limits = { ...defaultLimits, maxFetches: 5000 };

/** The verifier's own sentences speak to someone who is checking a badge. */
function explain(url: string, { failure, problem }: Fetched & { ok: false }): Unreachable {
  const saveIt = 'If you can open it in a browser, save it and import the file, or add --map <url>=<file>.';
  switch (failure) {
    case 'private':
      return { message: inEnglish(problem), remedy: 'If you trust that host, add --allow-host <host>.' };
    case 'offline':
      return {
        message: `${url} was not fetched.`,
        remedy: 'Leave out --offline, or add --map <url>=<file>.',
      };
    case 'too-many':
      return {
        message: `${url} was not fetched: one import stops at ${limits.maxFetches} URLs.`,
        remedy: 'Import fewer at a time.',
      };
    case 'unreachable':
      return { message: `There was no answer from ${url}.`, remedy: saveIt };
    case 'not-found':
      return { message: `Nothing was found at ${url}.`, remedy: saveIt };
    default:
      return { message: inEnglish(problem), remedy: saveIt };
  }
}

function servicesFor(fetch: Fetch): ImportServices {
  const fetcher = new Fetcher(fetch, limits);
  return {
    async download(url) {
      const fetched = await fetcher.get(url);
      return fetched.ok ? fetched : explain(url, fetched);
    },
    discover: async (url) =>
      (await import('../../verify/discover/index.ts')).discoverWith(fetcher, url, limits),
    recordBehind,
    drawArt: async (image) => (await import('../../site/art/index.ts')).drawArt({ name: '', image }),
  };
}

export default defineCommand({
  operands: '<file, folder or url>...',
  details: `Takes a BadgeClass or an Achievement as JSON, an award (JSON, a JWT, or a baked PNG or SVG), a list of these
such as Credly's or Badgr's API gives, a folder of these, or the URL of any of them or of an issuer's site.
Writes each badge and its art to content/badges/. Awards are not imported: see "badgewright award --from".
A badge that was imported before is skipped, and no file is written over.
Exit status: 0 done, 1 something could not be read.`,
  flags: {
    'dry-run': { help: 'Show what would be imported, and write nothing' },
    ...networkFlags,
    ...jsonFlag,
  },
  async run(flags, operands) {
    const inputs = operands.map(toImportInput);
    const fetch = fetchFor(flags, ...inputs.flatMap((input) => ('url' in input ? input.url : [])));
    const dryRun = flags['dry-run'];
    const { importBadges } = await import('../../issuing/badges/index.ts');
    const result = await importBadges(process.cwd(), inputs, servicesFor(fetch), { dryRun });

    const ok = result.problems.length === 0;
    if (flags.json) printJson({ ok, dryRun, ...result });
    else {
      console.log(describeImport(result, dryRun));
      if (!ok) console.error(`\n${describeUnread(result)}`);
    }
    return ok ? exit.done : exit.problems;
  },
});
