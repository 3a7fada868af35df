/** Finds an award that was entered twice. */
import { formatPlace } from '../../storage/index.ts';
import type { Findings } from '../files/findings.ts';
import type { Award } from '../model/catalog.ts';
import { personKey } from '../model/people.ts';

export function checkDuplicates(awards: Award[], erased: Set<string>, { problems }: Findings): void {
  const byId = new Map<string, Award>();
  const byOccasion = new Map<string, Award>();
  for (const award of awards) {
    const occasion = `${personKey(award) ?? award.recipient.hex} ${award.badge.slug} ${award.issued.day}`;
    // An award that was revoked in error may be made again for the same day.
    const sameOccasion = award.revoked ? undefined : byOccasion.get(occasion);
    const sameId = byId.get(award.id);
    if (erased.has(award.id)) {
      problems.add(award.place, {
        code: 'erased-award',
        message: `The award ${award.id} was erased, and this entry would publish it again.`,
        remedy: 'Remove this entry, and the person from any spreadsheet that it came from.',
      });
    } else if (sameOccasion) {
      problems.add(award.place, {
        code: 'duplicate-award',
        message: `This earner already has "${award.badge.slug}" for ${award.issued.day}, at ${formatPlace(sameOccasion.place)}.`,
        remedy:
          'Remove one of the two entries. To award the badge again, give the new award its own date. ' +
          'If two people share the email address, add "person:" with a word of your choice, such as a first name, to each entry of the one who came later.',
      });
    } else if (sameId) {
      problems.add(award.place, {
        code: 'duplicate-id',
        message: `The id "${award.id}" already belongs to the award at ${formatPlace(sameId.place)}.`,
        remedy: 'Give the newer award another id, or remove its "id" to have one derived.',
      });
    }
    if (!sameOccasion && !award.revoked) byOccasion.set(occasion, award);
    if (!sameId) byId.set(award.id, award);
  }
}
