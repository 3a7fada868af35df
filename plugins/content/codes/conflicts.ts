/** What the commands never write, but a merge of two branches can bring together. */
import { formatPlace } from '../../storage/index.ts';
import type { Findings } from '../files/findings.ts';
import type { Award, ClaimCode } from '../model/catalog.ts';

export function checkDuplicateCodes(codes: ClaimCode[], { problems }: Findings): void {
  const seen = new Map<string, ClaimCode>();
  for (const code of codes) {
    const first = seen.get(code.id) ?? seen.get(code.hash);
    seen.set(code.id, first ?? code).set(code.hash, first ?? code);
    if (!first) continue;
    problems.add(code.place, {
      code: 'duplicate-code',
      message: `The code ${code.id} is the same as ${first.id} at ${formatPlace(first.place)}.`,
      remedy:
        first.id === code.id
          ? 'Remove one of the two entries.'
          : `Keep one: run "badgewright codes delete ${code.id}", or the same with ${first.id}.`,
      actions: first.id === code.id ? [] : [code, first].map(({ id }) => ({ name: 'deleteCodes', id })),
    });
  }
}

/** A revoked award frees no code, but it is no longer one too many: revoking is how the excess is put right. */
export function checkCodeLimits(codes: ClaimCode[], awards: Award[], { problems }: Findings): void {
  const standing = new Map(
    awards.filter(({ code, revoked }) => code && !revoked).map((one) => [one.id, one]),
  );
  for (const { id, limit = Infinity, claims } of codes) {
    const given = claims
      .flatMap((claim) => standing.get(claim) ?? [])
      .sort((a, b) => Date.parse(a.issued.instant) - Date.parse(b.issued.instant));
    // Finding an award's line parses its list again.
    if (given.length <= limit) continue;
    const allowed = limit === 1 ? 'is for one use' : `has a limit of ${limit}`;
    const others = given
      .slice(0, Math.min(limit, 3))
      .map((award) => `${award.id} (${formatPlace(award.place)})`);
    for (const award of given.slice(limit)) {
      problems.add(award.place, {
        code: 'code-overused',
        message: `The claim code ${id} ${allowed}, but gave ${given.length} awards: this one, and ${others.join(', ')}${limit > 3 ? ' …' : '.'}`,
        remedy:
          `Withdraw one: "badgewright revoke ${award.id}", or "badgewright forget ${award.id}" if it was never deployed.\n` +
          'To let it stand as an ordinary award, remove its "code:" line.',
        actions: [
          { name: 'revoke', id: award.id },
          { name: 'forget', id: award.id },
        ],
      });
    }
  }
}
