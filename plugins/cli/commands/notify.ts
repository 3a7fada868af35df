import { dirname } from 'node:path';
import { groupBy } from '../../formats/group-by.ts';
import { count } from '../../formats/text.ts';
import { OUTBOX, recordFile, type Outcome, type Status, type Stop } from '../../issuing/notify/index.ts';
import { notify } from '../../library/notify.ts';
import type { Workspace } from '../../storage/index.ts';
import { readSource } from '../arguments/files.ts';
import {
  periodFrom,
  personColumnFlags,
  rosterFlags,
  rosterOptions,
  sheetFlags,
} from '../arguments/roster.ts';
import { answer, defineSiteCommand, jsonFlag } from '../command.ts';
import { firstFew, indented, lines, paragraphs, printable, showProgress, spaced } from '../output.ts';

/** The outcomes that the issuer has to know by name. */
const explanations: Partial<Record<Status, [heading: string, remedy: string]>> = {
  // Nothing is known of an erased person, so this must suit them too.
  'no-award': [
    'No award found',
    'Check the spelling. If someone asked to be erased, take them out of your spreadsheet too.',
  ],
  'no-address': [
    'Cannot be told, as this computer has no email address for them',
    'Give it with "badgewright notify <email>" or --from, or run this where the award was made.\n' +
      '  If they know already: badgewright notify <id> --mark-sent',
  ],
  erased: ['Left out, as the award was erased', 'Nobody is told of an erased award.'],
  changed: [
    'Left out, as it was erased, revoked or corrected during this run',
    'The next run includes those that were only corrected.',
  ],
  revoked: ['Left out, as the award is revoked', 'Nobody is told of a revoked award.'],
  expired: ['Left out, as the award has expired', 'To tell them all the same, add --again <id>.'],
  'not-published': [
    'Not sent, as the award is not published',
    'Build and deploy, then run this again. "badgewright doctor" checks the site.',
  ],
  refused: [
    'Refused by the mail server',
    'Run this again to retry; those who got their message get no second one.',
  ],
  deferred: ['Put off by the mail server for now', 'Run this again later; they are still due.'],
  doubtful: [
    'In doubt: sending was interrupted, so the message may have arrived',
    'Ask the earner. To send it again, add --again <id>; if it arrived, run "badgewright notify <id> --mark-sent".',
  ],
};

const afterStop: Record<Stop, string> = {
  limit: 'Run this again in 24 hours; it goes on where it stopped.',
  busy: 'Run this again later, perhaps with a lower --rate; it goes on where it stopped.',
  unusable: 'Check the SMTP_ settings and the account, then run this again.',
};

function describeNotifications(workspace: Workspace, outcomes: Outcome[], dryRun: boolean): string {
  if (outcomes.length === 0) return 'No message is due.';
  const having = groupBy(outcomes, ({ status }): string => status);
  const details = Object.entries(explanations).map(([status, [heading, remedy]]) => {
    const people = having
      .get(status)
      ?.map(({ email, id, name, reason }) => printable(spaced(email, id, name, reason)));
    return people && `${heading} (${people.length}):\n${indented(firstFew(people), '    ')}\n  ${remedy}`;
  });
  const messages = (status: Status) =>
    having.has(status) ? count(having.get(status)?.length ?? 0, 'message') : '';
  const [written, sent, marked] = [messages('written'), messages('sent'), messages('marked')];
  const [stopped] = having.get('not-tried') ?? [];

  function nextStep(): string {
    if (dryRun) return 'Nothing was sent or changed. Run this without --dry-run to go ahead.';
    if (written)
      return lines(
        `Wrote ${written} to ${dirname(having.get('written')?.[0]?.file ?? '')}. Nothing was sent. The files hold email addresses: keep them out of git.`,
        'Next, once the site is deployed: run this again with --send, or send the files from your mail program and run it with --mark-sent.',
      );
    return sent || marked
      ? `Next, commit and push ${workspace.content}/, so that ${recordFile(workspace)} stops other clones from sending again.`
      : 'This run wrote no message, and is not known to have sent one.';
  }
  const summary = lines(
    stopped && printable(stopped.reason ?? ''),
    stopped && `${messages('not-tried')} not tried. ${afterStop[stopped.stop ?? 'unusable']}`,
    having.has('already-sent') && `${messages('already-sent')} already sent, and left alone.`,
    written && dryRun && `Would write ${written}.`,
    sent && `${dryRun ? 'Would send' : 'Sent'} ${sent}.`,
    marked && `${dryRun ? 'Would record' : 'Recorded'} ${marked} as sent.`,
    nextStep(),
  );
  return paragraphs(...details, summary);
}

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
    ...sheetFlags,
    ...personColumnFlags,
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
      from: from === undefined ? undefined : await readSource(from),
      expiring: periodFrom(flags.expiring),
      rate: rate === undefined ? undefined : Number(rate),
      onProgress: showProgress(flags.send ? 'Sending' : 'Writing'),
    });
    const ok = !outcomes.some(({ status }) => needsAttention.includes(status));
    return answer(flags.json, { dryRun, outcomes }, describeNotifications(workspace, outcomes, dryRun), ok);
  },
});
