/** Examines a deployed site as a stranger would. A fault of the site is a finding, never an exception. */
import { awardPaths, paths } from '../formats/addresses.ts';
import { idOf } from '../formats/json.ts';
import type { Fetch } from '../verify/helpers.ts';
import { verify, type Verdict } from '../verify/index.ts';
import { checkLiveAward, checkWithdrawnAward } from './awards.ts';
import { sample, type Expectations, type ExpectedAward } from './expectations.ts';
import type { Fault } from './faults.ts';
import { checkFinished, hostSteps, type Step } from './host.ts';
import { jsonOf, textOf, Visitor } from './visitor.ts';

interface DoctorOptions {
  /** Follows redirects. */
  fetch: Fetch;
  /** Ignored where the address turns out to hold some other site. */
  expected?: Expectations;
  /** Every award instead of a sample. */
  all?: boolean;
  onProgress?: (done: number, total: number) => void;
}

export interface Diagnosis {
  url: string;
  status: 'sound' | 'problems' | 'unreachable';
  /** Whether the site was held against the expectations, or only seen from outside. */
  compared: boolean;
  awards: { known: number; checked: number };
  /** The award that was verified end to end. */
  verified?: { url: string; verdict: Verdict };
  findings: Fault[];
}

type Examination = Pick<Diagnosis, 'compared' | 'awards' | 'verified'>;

const AT_ONCE = 6;

async function idsIn(visitor: Visitor, path: string): Promise<Set<string>> {
  const answer = await visitor.get(path);
  const links = answer ? textOf(answer).matchAll(/\/awards\/([\w-]+)\/assertion\.json/g) : [];
  return new Set([...links].map(([, id = '']) => id));
}

/** The awards that a stranger can learn of: those in the feed, and those in the revocation list. */
async function publicAwards(visitor: Visitor): Promise<ExpectedAward[]> {
  const revoked = await idsIn(visitor, paths.revocations);
  const listed = await idsIn(visitor, paths.feeds.awards);
  const ids = new Set([...listed, ...revoked]);
  return [...ids].map((id) => ({ id, state: revoked.has(id) ? 'revoked' : 'live' }));
}

async function runSteps(steps: Step[], onProgress: DoctorOptions['onProgress']): Promise<void> {
  const queue = steps.values();
  let done = 0;
  const work = async () => {
    for (const step of queue) {
      await step();
      onProgress?.(++done, steps.length);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
}

async function verifyEndToEnd(visitor: Visitor, path: string, fetch: Fetch): Promise<Diagnosis['verified']> {
  const url = visitor.url + path;
  const { verdict, checks } = await verify(url, { fetch });
  // An award's dates are not the host's doing.
  if (!['valid', 'expired', 'not-yet-valid'].includes(verdict)) {
    const reason = checks.find(({ status }) => status === 'failed' || status === 'undetermined');
    visitor.findings.add('unverifiable', url, reason?.message ?? verdict);
  }
  return { url, verdict };
}

async function examine(visitor: Visitor, options: DoctorOptions): Promise<Examination> {
  const { url, findings } = visitor;
  await checkFinished(visitor);
  const issuer = await visitor.get(paths.issuer, 'not-deployed');
  const builtFor = issuer && idOf(jsonOf(issuer))?.slice(0, -paths.issuer.length);
  if (issuer && !builtFor) findings.add('not-deployed', url + paths.issuer, "not an issuer's profile");
  if (!builtFor) return { compared: false, awards: { known: 0, checked: 0 } };
  if (builtFor !== url) findings.add('other-url', url + paths.issuer, `built for ${builtFor}`);

  const expected = [url, builtFor].includes(options.expected?.url ?? '') ? options.expected : undefined;
  const known = expected?.awards ?? (await publicAwards(visitor));
  const awards = options.all ? known : sample(known);
  const published = new Set<ExpectedAward>();
  const awardSteps = awards.map((award) => async () => {
    if (award.state !== 'live') await checkWithdrawnAward(visitor, award, expected?.signed ?? false);
    else if (await checkLiveAward(visitor, award)) published.add(award);
  });
  await runSteps([...hostSteps(visitor, expected?.documents ?? {}), ...awardSteps], options.onProgress);

  // Verifying a copy's award would only test the original.
  const newest = builtFor === url ? awards.find((award) => published.has(award)) : undefined;
  const at = newest && awardPaths(newest.id);
  if (at && expected?.signed && (await visitor.get(at.credential)))
    await verifyEndToEnd(visitor, at.credential, options.fetch);
  return {
    compared: expected !== undefined,
    awards: { known: known.length, checked: awards.length },
    // The page is the link that an earner shares.
    verified: at && (await verifyEndToEnd(visitor, at.page, options.fetch)),
  };
}

/** `url` ends in a slash. */
export async function diagnose(url: string, options: DoctorOptions): Promise<Diagnosis> {
  const visitor = new Visitor(url, options.fetch);
  const examination = await examine(visitor, options);
  const findings = visitor.findings.grouped();
  const severities = new Set(findings.map(({ severity }) => severity));
  const unlessProblems = severities.has('undetermined') ? 'unreachable' : 'sound';
  return { url, status: severities.has('problem') ? 'problems' : unlessProblems, ...examination, findings };
}
