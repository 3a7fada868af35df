/** Checks, builds and examines the site as a whole. */
import type { Catalog } from '../content/model/index.ts';
import type { Diagnosis } from '../doctor/index.ts';
import { readCatalog } from '../issuing/index.ts';
import type { BuildSummary, ProgressListener } from '../site/index.ts';
import {
  buildCommand,
  refuseMisplacedSite,
  settingsFile,
  UsageError,
  type Workspace,
} from '../storage/index.ts';
import type { Fetch } from '../verify/helpers.ts';
import { fetchAllowing } from './network.ts';

/**
 * Throws a ContentError with every problem that a build would meet, and writes nothing.
 *
 * @example
 * const { badges, awards, warnings } = await check(workspace);
 */
export async function check(workspace: Workspace): Promise<Catalog> {
  refuseMisplacedSite(workspace);
  return (await import('../site/index.ts')).checkBuild(workspace);
}

export interface BuildOptions {
  /** A localhost address, or one that the site has moved from. */
  url?: string;
  /** Never write the ledger, and fail if it lacks an award. */
  frozen?: boolean;
  /** Ids of published awards whose email address was corrected by hand. */
  correctRecipient?: string[];
  /** Called often, with the step that the build is in and how far that has come. */
  onProgress?: ProgressListener;
}

/**
 * Builds the site into the workspace's `output`, and records what is new in the ledger. It refuses to
 * overwrite a larger Eleventy site.
 *
 * @example
 * const summary = await build(workspace, { url: 'http://localhost:8080/' });
 */
export async function build(workspace: Workspace, options: BuildOptions = {}): Promise<BuildSummary> {
  if (workspace.heldLock)
    throw new UsageError('A build takes the lock itself, so it cannot run inside editTogether.');
  return (await import('../site/index.ts')).buildStandalone(workspace, options);
}

export interface DoctorOptions {
  /** Default: the url in site.yaml. With one, the workspace need hold no site. */
  url?: string;
  /** Every award instead of a sample. */
  all?: boolean;
  /** Gives the function that fetches from the site at `url`. By default, no other private host is reached. */
  fetchFor?: (url: string) => Fetch;
  onProgress?: (done: number, total: number) => void;
}

/**
 * Examines the deployed site as a stranger would, and holds it against the content. A fault is a finding, not an error.
 *
 * @example
 * const { status, findings } = await doctor(workspace);
 */
export async function doctor(workspace: Workspace, options: DoctorOptions = {}): Promise<Diagnosis> {
  const { diagnose, expectationsOf } = await import('../doctor/index.ts');
  if (options.url === undefined) refuseMisplacedSite(workspace);
  const expected = settingsFile(workspace) ? expectationsOf(await readCatalog(workspace)) : undefined;
  const given = options.url ?? expected?.url;
  if (given === undefined || !URL.canParse(given))
    throw new UsageError(
      given === undefined
        ? `There is no ${workspace.content}/site.yaml here. Give the site's url, or go to its folder.`
        : `"${given}" is not a web address.`,
      'url',
    );
  const { origin, pathname } = new URL(given);
  const url = origin + pathname.replace(/(\/|\/index\.html)?$/, '/');
  const diagnosis = await diagnose(url, {
    ...options,
    expected,
    fetch: (options.fetchFor ?? fetchAllowing)(url),
  });
  // The doctor's own sentences speak of the usual folders.
  const names: Record<string, string> = {
    'content/': `${workspace.content}/`,
    '_site/': `${workspace.output}/`,
    'badgewright build': buildCommand(workspace),
  };
  const reword = (text: string) =>
    text.replace(/\bcontent\/|_site\/|badgewright build/g, (usual) => names[usual] ?? usual);
  const findings = diagnosis.findings.map((each) => ({
    ...each,
    message: reword(each.message),
    remedy: reword(each.remedy),
  }));
  return { ...diagnosis, findings };
}
