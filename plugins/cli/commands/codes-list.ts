import { loadForEditing } from '../../issuing/awards/index.ts';
import { codeRefusal, summarise, type CodeSummary } from '../../issuing/codes/index.ts';
import { quote } from '../../storage/index.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { formatTable } from '../table.ts';

function row({ id, badge, status, awards, limit, expires, reserved }: CodeSummary): string[] {
  const claims = `${awards.length} of ${limit ?? 'any number'}`;
  return [id, badge, status, claims, expires ?? 'never', reserved ? 'one address' : 'anyone'];
}

export default defineCommand({
  operands: '[badge]',
  details: 'Only hashes are stored, so each code is listed by its id.',
  flags: { unclaimed: { help: 'Only codes that have given no award' }, ...jsonFlag },
  async run({ unclaimed, json }, [typed]) {
    const { codes, badges } = await loadForEditing(process.cwd());
    const slug = typed?.trim().toLowerCase();
    if (slug !== undefined && !badges.some((badge) => badge.slug === slug)) {
      const remedy = 'Leave it out to list the codes of every badge.';
      throw codeRefusal('unknown-badge', `There is no badge ${quote(slug)}.`, remedy);
    }
    const now = new Date();
    const found = codes
      .map((code) => summarise(code, now))
      .filter(({ badge, claimed }) => badge === (slug ?? badge) && !(unclaimed && claimed));
    if (json) printJson(found);
    else if (found.length === 0) console.log('No codes. "badgewright codes new <badge>" makes some.');
    else console.log(formatTable([['Id', 'Badge', 'Status', 'Claims', 'Expires', 'For'], ...found.map(row)]));
    return exit.done;
  },
});
