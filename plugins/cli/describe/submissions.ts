/** What the `submissions` commands share. */
import { parseMailbox } from '../../content/values/index.ts';
import { announce, type Outcome, type Settlement } from '../../issuing/reviews/index.ts';
import { formatProblem } from '../../storage/index.ts';
import { exit, printJson } from '../command.ts';
import { UsageError } from '../usage-error.ts';

export function addressIn(flag: string, typed: string | undefined): string | undefined {
  const email = typed === undefined ? undefined : parseMailbox(typed)?.email;
  if (typed !== undefined && !email)
    throw new UsageError(`--${flag} takes an email address, not "${typed}".`);
  return email;
}

const DEPLOY = 'Next: commit, run "badgewright build" and deploy.';
const TELL = '"badgewright notify" tells the applicant.';

const outcomes: Record<Outcome, (award: { id: string; url: string }) => string> = {
  awarded: ({ url }) => `Awarded the badge: ${url}\n${DEPLOY} Then ${TELL}`,
  restored: ({ url }) => `Its award is no longer revoked: ${url}\n${DEPLOY}`,
  revoked: ({ url }) => `Revoked the award that it had earned: ${url}\n${DEPLOY}`,
  stands: ({ url }) => `Its award stands: ${url}`,
  held: ({ url }) => `The applicant already holds this badge, so no award was added: ${url}`,
  'left-revoked': ({ id }) =>
    `Its award was revoked for another reason, and stays so. To restore it: badgewright revoke ${id} --undo`,
};

export async function reportSettlement({ site, ...result }: Settlement, json: boolean): Promise<number> {
  const { id, state, changed, award, problems } = result;
  const warnings = await announce(site, changed ? [id] : []);
  if (json) printJson({ ok: problems.length === 0, ...result, warnings });
  else {
    console.log(`${id} is ${state}.${changed ? '' : ' Nothing was changed.'}`);
    if (award) console.log(outcomes[award.outcome](award));
    if (state === 'rejected' && changed) console.log(TELL);
    if (state === 'flagged') console.log(`It earns nothing until: badgewright submissions flag ${id} --undo`);
    for (const problem of problems) console.error(`The badge is not awarded yet. ${formatProblem(problem)}`);
    for (const warning of warnings) console.warn(`Warning: ${warning}`);
  }
  return problems.length === 0 ? exit.done : exit.problems;
}
