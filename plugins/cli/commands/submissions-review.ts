import { reviewSubmission } from '../../issuing/reviews/index.ts';
import { defineCommand, jsonFlag } from '../command.ts';
import { addressIn, reportSettlement } from '../describe/submissions.ts';
import { UsageError } from '../usage-error.ts';

export default defineCommand({
  operands: '<id>',
  details: `The latest review decides. With every required item it awards the badge; without, it revokes the award
that the submission had earned. Running it again is safe.

  badgewright submissions review k3v9x2m7q4w8r5tb --mentor grace@example.org --satisfied 1,2 --response 1`,
  flags: {
    mentor: { value: 'EMAIL', help: 'Who reviews. Required' },
    satisfied: {
      value: '1,2|all|none',
      multiple: true,
      help: 'The rubric items that are met. Default: as in the latest review, or none',
    },
    response: { value: 'TEXT', help: "For the applicant: a text, or a canned response's number" },
    ...jsonFlag,
  },
  async run({ satisfied, response, json, ...flags }, [id = '']) {
    const mentor = addressIn('mentor', flags.mentor);
    if (mentor === undefined) throw new UsageError('Say who reviews, with --mentor.');
    const verdict = { mentor, satisfied: satisfied.length > 0 ? satisfied.join(',') : undefined, response };
    return reportSettlement(await reviewSubmission(process.cwd(), id, verdict), json);
  },
});
