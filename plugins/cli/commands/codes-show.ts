import type { Catalog } from '../../content/model/index.ts';
import { loadForEditing } from '../../issuing/awards/index.ts';
import { findByIdOrCode, summarise, type CodeSummary } from '../../issuing/codes/index.ts';
import { defineCommand, jsonFlag } from '../command.ts';
import { answer } from '../output.ts';
import { formatTable } from '../table.ts';

function describe(code: CodeSummary, catalog: Catalog): string {
  const { id, badge, status, claimed, awards, limit, expires, reserved, file } = code;
  const byId = new Map(catalog.awards.map((award) => [award.id, award]));
  const given = awards.map((awardId) => {
    const award = byId.get(awardId);
    const facts = award ? [award.issued.day, award.revoked ? 'revoked' : '', award.name] : ['erased'];
    return ['Award', [awardId, ...facts].filter(Boolean).join('  ')];
  });
  return formatTable([
    ['Id', id],
    ['Badge', badge],
    ['Status', `${status}, ${claimed ? 'claimed' : 'unclaimed'}`],
    ['Claims', `${awards.length} of ${limit ?? 'any number'}`],
    ['Expires', expires ?? 'never'],
    ['For', reserved ? 'one address' : 'anyone'],
    ['File', file],
    ...given,
  ]);
}

export default defineCommand({
  operands: '<code or id>',
  flags: jsonFlag,
  async run({ json }, [typed = '']) {
    const catalog = await loadForEditing(process.cwd());
    const code = summarise(await findByIdOrCode(catalog.codes, typed), new Date());
    return answer(json, code, describe(code, catalog));
  },
});
