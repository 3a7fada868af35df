/** Turns claims into awards. An award's `code` is the only record of a use, so the two cannot disagree. */
import type { Award, Catalog, ClaimCode } from '../../content/model/index.ts';
import { Calendar } from '../../content/values/index.ts';
import { codeMatcher } from '../../formats/claim-code.ts';
import { identityMatches } from '../../formats/identity.ts';
import { quote, type Finding, type Problem, type Workspace } from '../../storage/index.ts';
import { rememberAddresses } from '../address-book.ts';
import { addAwards, type Added, type AddResult } from '../awards/add.ts';
import { awardsByEmail } from '../awards/earners.ts';
import { awardUrl } from '../awards/list.ts';
import { requestChecker, type AwardRequest } from '../awards/request.ts';
import { dateIn } from '../options.ts';
import { inTurns, type ProgressOptions } from '../progress.ts';
import { problemAt, type SourceFile } from '../tables/files/table.ts';
import type { Claim, ExportOptions } from './form-export.ts';
import { readClaims } from './saved-claims.ts';
import { hasPassed } from './state.ts';

export interface ClaimOptions {
  /** For the claims that do not say. */
  listed?: boolean;
  /** When the claims were made. Default: now. */
  at?: string;
  dryRun?: boolean;
}

export interface NeedlessClaim {
  claim: Claim;
  /** `claimed`: this code gave them the award. `held`: they have it otherwise. `repeated`: earlier in this run. */
  reason: 'claimed' | 'held' | 'repeated';
  award?: { id: string; url: string; revoked: boolean };
}

export interface ClaimResult extends Pick<AddResult, 'added' | 'file'> {
  skipped: NeedlessClaim[];
  problems: Problem[];
}

/** What became of one claim. `badge` is the slug that its code is for, unless the code is unknown. */
export type ClaimOutcome = { claim: Claim; badge?: string } & (
  { added: Added } | { skipped: NeedlessClaim } | { faults: Finding[] }
);

const anyway = 'To give the badge anyway, use "badgewright award".';
const mayBeErased = 'One of those was erased; if this is the same person, delete their request.';

function unknownCode({ code }: Claim): Finding {
  const remedy = 'Check the spelling. A deleted code is unknown, and a listed id is not a code.';
  return { code: 'unknown-code', message: `The code ${quote(code)} is unknown.`, remedy };
}

function codeFault(
  code: ClaimCode,
  email: string,
  uses: number,
  when: Date,
  erased: string[],
): Finding | undefined {
  const { id, recipient, limit = Infinity, expires } = code;
  if (recipient && !identityMatches(recipient, email)) {
    const message = `The code ${id} is meant for someone else, not for ${email}.`;
    return {
      code: 'code-for-someone-else',
      message,
      remedy: 'Claim it with the address that it was made for.',
    };
  }
  if (uses >= limit) {
    const how = limit === 1 ? 'already used' : `used up: it has reached its limit of ${limit}`;
    // An old form export still names whoever asked to be erased.
    const advice = code.claims.some((award) => erased.includes(award)) ? mayBeErased : anyway;
    const remedy = `"badgewright codes show ${id}" lists what it gave. ${advice}`;
    return {
      code: 'used-code',
      message: `The code ${id} is ${how}.`,
      remedy,
      actions: [
        { name: 'showCode', id },
        { name: 'award', badge: code.badge.slug, email },
      ],
    };
  }
  if (!expires || !hasPassed(expires, when)) return undefined;
  const remedy = 'If the claim arrived in time, give that day with --at.';
  return {
    code: 'expired-code',
    message: `The code ${id} expired on ${expires.day}.`,
    remedy,
    options: [{ at: null }],
  };
}

function revokedEarlier({ id, badge }: Award, email: string): Finding {
  return {
    code: 'revoked-earner',
    message: `The award of ${badge.slug} to ${email} was revoked (${id}), and a code does not restore it.`,
    remedy: 'To give the badge again, use "badgewright award" with --renew.',
    actions: [{ name: 'award', badge: badge.slug, email, renew: true }],
  };
}

type Decision = AwardRequest | NeedlessClaim | Finding[];

/** The function remembers what it granted, so that claims in one run compete as they would in separate runs. */
function claimChecker(catalog: Catalog, now: Date, at?: string): (claim: Claim, code: ClaimCode) => Decision {
  const when = at === undefined ? now : new Date(new Calendar(catalog.site.timezone).start(at).instant);
  const check = requestChecker(catalog, now);
  const awardsOf = awardsByEmail(catalog);
  const uses = new Map<ClaimCode, number>();
  const granted = new Set<string>();

  return (claim, code) => {
    const { name, listed, row } = claim;
    const request = { badge: code.badge.slug, email: claim.email, name, listed, row, code: code.id };
    const checked = check(request);
    if (Array.isArray(checked)) return checked;
    const { email, badge } = checked;
    const needless = (reason: NeedlessClaim['reason'], { id, revoked }: Award): Decision => {
      const award = { id, url: awardUrl(catalog.site, id), revoked: Boolean(revoked) };
      return { claim, reason, award };
    };

    const theirs = awardsOf(email).filter((award) => award.badge === badge);
    const earlier = theirs.find((award) => award.code === code.id);
    if (earlier) return needless('claimed', earlier);
    if (granted.has(`${badge.slug} ${email}`)) return { claim, reason: 'repeated' };
    const used = uses.get(code) ?? code.claims.length;
    const fault = codeFault(code, email, used, claim.madeAt ? new Date(claim.madeAt) : when, catalog.erased);
    if (fault) return [fault];
    const held = theirs.find(({ revoked, expires }) => !revoked && !hasPassed(expires, now));
    if (held) return needless('held', held);
    if (theirs[0]?.revoked) return [revokedEarlier(theirs[0], email)];

    uses.set(code, used + 1);
    granted.add(`${badge.slug} ${email}`);
    return request;
  };
}

interface SettleOptions extends ClaimOptions, ProgressOptions {
  /** Each claim's `code` is the id of one that was matched earlier. Ids are no secret, so never for what someone typed. */
  byId?: boolean;
}

function idMatcher(codes: ClaimCode[]): (id: string) => ClaimCode | undefined {
  const byId = new Map(codes.toReversed().map((code) => [code.id, code]));
  return (id) => byId.get(id);
}

/** As `claimAll`, with an outcome for each claim, in their order. */
export async function settleClaims(
  workspace: Workspace,
  claims: Claim[],
  options: SettleOptions = {},
): Promise<{ outcomes: ClaimOutcome[]; file?: string }> {
  const [now, at, { dryRun }] = [workspace.now(), dateIn('at', options.at), options];
  const decided: { claim: Claim; badge?: string; decision: Decision }[] = [];

  async function decide(catalog: Catalog): Promise<AwardRequest[]> {
    const match = options.byId ? idMatcher(catalog.codes) : codeMatcher(catalog.codes);
    const check = claimChecker(catalog, now, at);
    for await (const given of inTurns(claims, options)) {
      const claim = { ...given, listed: given.listed ?? options.listed };
      const code = await match(claim.code);
      const decision = code ? check(claim, code) : [unknownCode(claim)];
      decided.push({ claim, badge: code?.badge.slug, decision });
    }
    const holders = decided.flatMap(({ claim, decision }) =>
      'reason' in decision && decision.award ? { id: decision.award.id, email: claim.email } : [],
    );
    if (!dryRun) rememberAddresses(workspace.root, catalog.site, holders);
    return decided.flatMap(({ decision }) => ('email' in decision ? decision : []));
  }

  // `renew` lets a new code replace an award that has expired; `check` has turned away the other holders.
  const result = await addAwards(workspace, decide, { dryRun, renew: true });
  const results = new Map([...result.added, ...result.skipped].map((each) => [each.request, each]));
  const outcomes = decided.map(({ decision, ...about }): ClaimOutcome => {
    if (Array.isArray(decision)) return { ...about, faults: decision };
    if ('reason' in decision) return { ...about, skipped: decision };
    const own = results.get(decision);
    if (own && 'id' in own) return { ...about, added: own };
    const award = own && { id: own.award.id, url: own.award.url, revoked: false };
    return { ...about, skipped: { claim: about.claim, reason: 'held', award } };
  });
  return { outcomes, file: result.file };
}

/**
 * Awards the badges of claim codes. Anyone can fill in a form, so a bad claim is reported and holds up no other.
 *
 * @example
 * const { added, problems } = await claimAll(workspace, [{ code: 'K3V9-X2M7', email: 'bo@example.org' }]);
 */
export async function claimAll(
  workspace: Workspace,
  claims: Claim[],
  options: ClaimOptions = {},
): Promise<ClaimResult> {
  const { outcomes, file } = await settleClaims(workspace, claims, options);
  const result: ClaimResult = { added: [], file, skipped: [], problems: [] };
  for (const outcome of outcomes) {
    const { file = 'claim', row } = outcome.claim;
    if ('added' in outcome) result.added.push(outcome.added);
    else if ('skipped' in outcome) result.skipped.push(outcome.skipped);
    else result.problems.push(...outcome.faults.map((fault) => problemAt(file, { row }, fault)));
  }
  return result;
}

/**
 * As `claimAll`, for the claims in form exports, saved requests and mail. The first claim of a code wins.
 *
 * @example
 * const bytes = new TextEncoder().encode('Code,Email\nK3V9-X2M7,bo@example.org');
 * await claimFrom(workspace, [{ file: 'form.csv', bytes }]);
 */
export async function claimFrom(
  workspace: Workspace,
  files: SourceFile[],
  options: ClaimOptions & ExportOptions = {},
): Promise<ClaimResult> {
  const { claims, problems } = await readClaims(files, options);
  const result = await claimAll(workspace, claims, options);
  return { ...result, problems: [...problems, ...result.problems] };
}
