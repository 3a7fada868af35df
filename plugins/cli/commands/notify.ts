import { OUTBOX, type Status } from '../../issuing/notify/index.ts';
import { notify } from '../../library/notify.ts';
import { periodFrom, readSpreadsheet, rosterFlags, rosterOptions } from '../arguments/roster.ts';
import { defineSiteCommand, exit, jsonFlag, printJson } from '../command.ts';
import { describeNotifications } from '../describe/notifications.ts';
import { showProgress } from '../progress.ts';

const needsAttention: Status[] = [
  'no-award',
  'no-address',
  'not-published',
  'refused',
  'deferred',
  'doubtful',
  'not-tried',
];

export default defineSiteCommand({
  operands: '[email or id...]',
  details: `Alone, tells everyone who has not been told of an award, or of a review that says "not yet".
Writes each message to ${OUTBOX}/. --send sends them instead: only awards that are published,
and none twice. It reads SMTP_URL, or SMTP_HOST, SMTP_PORT, SMTP_USER and SMTP_PASS, and SMTP_FROM.
For OAuth 2, set SMTP_USER with SMTP_ACCESS_TOKEN, or with SMTP_REFRESH_TOKEN, SMTP_CLIENT_ID,
SMTP_CLIENT_SECRET and SMTP_TOKEN_URL. For your own wording, see docs/notifying.md.`,
  flags: {
    from: { value: 'FILE', help: 'Only the people in this spreadsheet' },
    badge: { value: 'SLUG', help: 'Only messages about this badge' },
    expiring: {
      value: 'PERIOD',
      implied: '30',
      help: 'Remind those whose award expires within so many days, or "3 months". Default: 30',
    },
    send: { help: 'Send by SMTP instead of writing files' },
    rate: {
      value: 'N',
      help: 'Send at most N messages a minute. Default: SMTP_RATE, or 30 (no limit on loopback)',
    },
    out: { value: 'DIR', help: 'Write the files to this folder' },
    'mark-sent': { help: 'Only record that you have sent these yourself' },
    again: {
      value: 'ID',
      multiple: true,
      help: 'Include this award although it was sent, is in doubt or has expired',
    },
    'dry-run': { help: 'Say what would happen, and change nothing' },
    sheet: rosterFlags.sheet,
    encoding: rosterFlags.encoding,
    'email-column': rosterFlags['email-column'],
    'name-column': rosterFlags['name-column'],
    section: rosterFlags.section,
    where: rosterFlags.where,
    'visible-rows': rosterFlags['visible-rows'],
    'skip-incomplete': rosterFlags['skip-incomplete'],
    ...jsonFlag,
  },
  async run(flags, operands, workspace) {
    const { from, badge, again, send, out, rate, 'mark-sent': markSent, 'dry-run': dryRun } = flags;
    const outcomes = await notify(workspace, {
      ...rosterOptions(flags),
      ...{ badge, again, send, out, markSent, dryRun },
      to: operands.length > 0 ? operands : undefined,
      from: from === undefined ? undefined : await readSpreadsheet(from),
      expiring: periodFrom(flags.expiring),
      rate: rate === undefined ? undefined : Number(rate),
      onProgress: showProgress(flags.send ? 'Sending' : 'Writing'),
    });
    const ok = !outcomes.some(({ status }) => needsAttention.includes(status));
    if (flags.json) printJson({ ok, dryRun, outcomes });
    else console.log(describeNotifications(workspace, outcomes, dryRun));
    return ok ? exit.done : exit.problems;
  },
});
