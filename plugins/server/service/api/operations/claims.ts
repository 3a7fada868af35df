import { parseMailbox } from '../../../../content/values/index.ts';
import { catchUp, codeFinder } from '../../claims/find-code.ts';
import { claimJobs } from '../../claims/job.ts';
import { unavailable } from '../../refusal.ts';
import type { Service } from '../../service.ts';
import { operation, type Operation } from '../operation.ts';
import { refusalOf } from '../problems.ts';
import { email, line, object } from '../schema.ts';
import { award, listed, notify, viewAward } from './award.ts';
import { secret, unknownCode } from './codes.ts';

/** Within the minute that a proxy waits. */
const PATIENCE_MS = 45_000;
const LOOK_MS = 500;

/** The job keeps only a problem's code. */
const words: Record<string, string | undefined> = {
  'unknown-code': 'There is no such code.',
  'used-code': 'The code is used up.',
  'expired-code': 'The code has expired.',
  'code-for-someone-else': 'The code is reserved for another email address.',
  'revoked-earner': 'This person’s award of the badge was revoked, and a code does not restore it.',
  'archived-badge': 'The code’s badge is archived.',
  'address-in-text': 'The name holds an email address, or the site shows this person’s.',
};

export function claimOperations(service: Service): Operation[] {
  const { queue, standing, stopping } = service;
  const [jobs, findCode] = [claimJobs(service), codeFinder(service)];

  async function endOf(id: string) {
    const deadline = performance.now() + PATIENCE_MS;
    let verdict;
    do verdict = await jobs.wait(id, LOOK_MS);
    while (verdict === 'waiting' && !queue.trouble() && !stopping.aborted && performance.now() < deadline);
    if (verdict === 'waiting' || verdict === undefined) throw unavailable();
    if ('result' in verdict) return verdict.result;
    throw verdict.problems[0]?.code === 'fault'
      ? new Error('A claim’s job failed.')
      : refusalOf(verdict.problems);
  }

  return [
    operation(
      {
        id: 'claim',
        route: 'POST /api/claims',
        summary: 'Claim a code for an email address',
        description:
          'You vouch for the email address. If the person has the badge already, that award is the answer, with 200.',
        body: object({ code: secret, email, name: line, listed, notify }, 'code', 'email'),
        answers: { 200: award, 201: award },
      },
      async ({ body: { code, notify, ...claim }, requestId, concerns }) => {
        concerns({ email: claim.email });
        if (jobs.find(requestId) === undefined) {
          // A job outlasts an outage, so none is added during one.
          if (queue.trouble()) await catchUp(service);
          const found = await findCode(code, 'api');
          if (!found) throw unknownCode();
          const email = parseMailbox(claim.email)?.email ?? claim.email;
          const earner = (await standing()).earnerOf(email);
          jobs.add({ ...claim, email, code: found.id, isQuiet: !notify }, { id: requestId, earner });
        }
        const ending = await endOf(requestId);
        if (!('award' in ending)) {
          const code = ('problem' in ending && ending.problem) || 'refused';
          throw refusalOf([{ code, message: words[code] ?? 'The claim was refused.', remedy: '' }]);
        }
        concerns({ award: ending.award });
        return { status: ending.isRepeat ? 200 : 201, body: await viewAward(service, ending.award) };
      },
    ),
  ];
}
