import { states } from '../../content/reviews/index.ts';
import { findAwardableBadge, loadForEditing } from '../../issuing/awards/index.ts';
import { openReviewQueue, refuse, select, summarise } from '../../issuing/reviews/index.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { addressIn } from '../describe/submissions.ts';
import { formatTable } from '../table.ts';
import { UsageError } from '../usage-error.ts';

export default defineCommand({
  details: 'Oldest first.\n\n  badgewright submissions list --mentor grace@example.org --state pending',
  flags: {
    learner: { value: 'EMAIL', help: "Only this applicant's" },
    mentor: { value: 'EMAIL', help: 'Only those that this mentor may review' },
    state: { value: 'STATE', help: `One of ${states.join(', ')}` },
    badge: { value: 'BADGE', help: 'Only those for this badge' },
    ...jsonFlag,
  },
  async run(flags) {
    const state = states.find((known) => known === flags.state?.toLowerCase());
    if (flags.state !== undefined && !state)
      throw new UsageError(`--state is one of ${states.join(', ')}, not "${flags.state}".`);
    const people = {
      learner: addressIn('learner', flags.learner),
      mentor: addressIn('mentor', flags.mentor),
    };
    const queue = openReviewQueue(process.cwd(), await loadForEditing(process.cwd()));
    const badge = flags.badge?.trim().toLowerCase();
    const known = badge === undefined ? undefined : findAwardableBadge(queue.catalog, badge);
    if (known && 'code' in known && known.code === 'unknown-badge') throw refuse(known, 'content/badges');

    const found = select(queue, { ...people, state, badge }).map((each) => summarise(queue, each));
    const rows = found.map((each) => [each.id, each.badge, each.submitted, each.state, each.name ?? '']);
    if (flags.json) printJson(found);
    else
      console.log(
        rows.length > 0
          ? formatTable([['ID', 'BADGE', 'SUBMITTED', 'STATE', 'NAME'], ...rows])
          : 'No submissions were found.',
      );
    return exit.done;
  },
});
