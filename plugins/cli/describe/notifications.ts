import { dirname } from 'node:path';
import { count } from '../../formats/text.ts';
import { recordFile, type Outcome, type Status, type Stop } from '../../issuing/notify/index.ts';
import type { Workspace } from '../../storage/index.ts';
import { firstFew, indented, paragraphs } from '../output.ts';
import { printable } from '../terminal.ts';

const PEOPLE_SHOWN = 20;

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

function explain(outcomes: Outcome[], status: string, [heading, remedy]: [string, string]): string {
  const people = outcomes
    .filter((outcome) => outcome.status === status)
    .map(({ email, id, name, reason }) => printable([email, id, name, reason].filter(Boolean).join('  ')));
  if (people.length === 0) return '';
  return `${heading} (${people.length}):\n${indented(firstFew(people, PEOPLE_SHOWN), '    ')}\n  ${remedy}`;
}

function summary(workspace: Workspace, outcomes: Outcome[], dryRun: boolean): string[] {
  const having = (status: Status) => outcomes.filter((outcome) => outcome.status === status);
  const messages = (status: Status) => count(having(status).length, 'message');
  const [[written], [sent], [marked], [stopped]] = [
    having('written'),
    having('sent'),
    having('marked'),
    having('not-tried'),
  ];
  const lines: string[] = [];
  if (stopped) {
    lines.push(
      printable(stopped.reason ?? ''),
      `${messages('not-tried')} not tried. ${afterStop[stopped.stop ?? 'unusable']}`,
    );
  }
  if (having('already-sent').length > 0)
    lines.push(`${messages('already-sent')} already sent, and left alone.`);
  if (written && dryRun) lines.push(`Would write ${messages('written')}.`);
  if (sent) lines.push(`${dryRun ? 'Would send' : 'Sent'} ${messages('sent')}.`);
  if (marked) lines.push(`${dryRun ? 'Would record' : 'Recorded'} ${messages('marked')} as sent.`);

  if (dryRun) lines.push('Nothing was sent or changed. Run this without --dry-run to go ahead.');
  else if (written) {
    lines.push(
      `Wrote ${messages('written')} to ${dirname(written.file ?? '')}. Nothing was sent. The files hold email addresses: keep them out of git.`,
      'Next, once the site is deployed: run this again with --send, or send the files from your mail program and run it with --mark-sent.',
    );
  } else if (sent ?? marked) {
    lines.push(
      `Next, commit and push ${workspace.content}/, so that ${recordFile(workspace)} stops other clones from sending again.`,
    );
  } else lines.push('This run wrote no message, and is not known to have sent one.');
  return lines;
}

export function describeNotifications(workspace: Workspace, outcomes: Outcome[], dryRun: boolean): string {
  if (outcomes.length === 0) return 'No message is due.';
  const details = Object.entries(explanations).map(([status, words]) => explain(outcomes, status, words));
  return paragraphs(...details, summary(workspace, outcomes, dryRun).join('\n'));
}
