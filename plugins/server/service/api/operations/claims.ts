import { settleClaims } from '../../../../issuing/codes/index.ts';
import { tell } from '../../mail/tell.ts';
import type { Service } from '../../service.ts';
import { operation, type Operation } from '../operation.ts';
import { refusalOf } from '../problems.ts';
import { email, line, object } from '../schema.ts';
import { award, listed, notify, viewAward } from './award.ts';
import { secret } from './codes.ts';

export const claimOperations = (service: Service): Operation[] => [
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
    async ({ body: { notify, ...claim }, edit, concerns }) => {
      concerns({ email: claim.email });
      const { id, isNew } = await edit(async (workspace) => {
        const [outcome] = (await settleClaims(workspace, [claim])).outcomes;
        if (!outcome || 'faults' in outcome) throw refusalOf(outcome?.faults ?? []);
        return 'added' in outcome
          ? { id: outcome.added.id, isNew: true }
          : { id: outcome.skipped.award?.id ?? '', isNew: false };
      });
      concerns({ award: id });
      if (notify) tell(service, { id, email: claim.email });
      return { status: isNew ? 201 : 200, body: await viewAward(service, id) };
    },
  ),
];
