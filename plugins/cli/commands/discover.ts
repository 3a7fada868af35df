import { count } from '../../formats/text.ts';
import type { DiscoveredBadge } from '../../verify/discover/index.ts';
import { addressOperand, fetchFor, networkFlags } from '../arguments/network.ts';
import { defineCommand, exit, jsonFlag, printJson, twoColumns } from '../command.ts';
import { printable, printNote } from '../output.ts';

function table(badges: DiscoveredBadge[]): string {
  const rows = badges.map(({ name = '(unread)', priority, location }) => {
    return [printable(name), `${String(priority ?? '-').padEnd(8)}  ${location}`] as const;
  });
  return `${twoColumns([['Badge', 'Priority  Location'], ...rows])}\n\n${count(badges.length, 'badge')}.`;
}

export default defineCommand({
  operands: '<url>',
  details: `Takes any page of an issuer's site, or the address of a badge index or list (JSON or XML).
Looks for link tags, a Link header, a "Badges:" line in robots.txt, then .well-known/badges.json.
Exit status: 0 an index or list was read, 1 the site has none, 3 it could not be read.`,
  flags: { ...networkFlags, ...jsonFlag },
  async run(flags, [operand = '']) {
    const url = addressOperand(operand);
    const { discover } = await import('../../verify/discover/index.ts');
    const { outcome, badges, notes } = await discover(url, { fetch: fetchFor(flags, url) });

    if (flags.json) printJson(badges);
    else if (badges.length > 0) console.log(table(badges));
    else if (outcome === 'found') console.log('No badges are listed.');
    for (const note of notes) printNote(note);

    if (outcome === 'found') return exit.done;
    if (outcome === 'undetermined') {
      console.error(`No badge index could be read from ${url}.`);
      return exit.undetermined;
    }
    console.error(
      `No badges were found at ${url}: no link tag, Link header, robots.txt line or .well-known/badges.json leads to an index. If you know the index's address, give that.`,
    );
    return exit.problems;
  },
});
