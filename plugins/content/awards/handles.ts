/** One handle is one earner, and one earner has one handle. */
import { identityMatches } from '../../formats/identity.ts';
import { formatPlace, quote, type Finding } from '../../storage/index.ts';
import type { Findings } from '../files/findings.ts';
import type { Award } from '../model/catalog.ts';
import { foldName, personKey, type Someone } from '../model/people.ts';

type Claim = Someone & Pick<Award, 'handle' | 'email'> & Partial<Pick<Award, 'recipient' | 'place'>>;

/** A sealed entry without an earner key can be compared only with a plain address, and is otherwise believed. */
function areDifferentPeople(a: Claim, b: Claim): boolean {
  if (foldName(a.person) !== foldName(b.person)) return true;
  if (a.earner && b.earner) return a.earner !== b.earner;
  const [email, recipient] = a.email ? [a.email, b.recipient] : [b.email, a.recipient];
  return email !== undefined && recipient !== undefined && !identityMatches(recipient, email);
}

const at = ({ place }: Claim): string => (place ? `, at ${formatPlace(place)}` : '');

export class Handles {
  readonly #byHandle = new Map<string, Claim[]>();
  readonly #byEarner = new Map<string | undefined, Claim>();

  /** Notes the claim, or says what stands against it. */
  claim(claim: Claim): Finding | undefined {
    const { handle } = claim;
    if (handle === undefined) return undefined;
    const holders = this.#byHandle.get(handle) ?? [];
    const stranger = holders.find((holder) => areDifferentPeople(holder, claim));
    if (stranger) {
      return {
        code: 'shared-handle',
        message: `The handle ${quote(handle)} already belongs to another earner${at(stranger)}.`,
        remedy: 'Give each person a handle of its own.',
      };
    }
    const earner = personKey(claim);
    const earlier = this.#byEarner.get(earner);
    if (earlier?.handle !== undefined && earlier.handle !== handle) {
      return {
        code: 'split-handle',
        message: `This earner already has the handle ${quote(earlier.handle)}${at(earlier)}.`,
        remedy:
          'Keep one of the two: a handle on one entry holds for all awards of that person. ' +
          'If two people share the email address, tell their entries apart with "person:".',
      };
    }
    this.#byHandle.set(handle, [...holders, claim]);
    if (earner) this.#byEarner.set(earner, claim);
    return undefined;
  }

  handleOf(someone: Someone): string | undefined {
    return this.#byEarner.get(personKey(someone))?.handle;
  }
}

/** Gives an entry's handle to the earner's other awards. A revoked one may have been for the wrong address. */
export function shareHandles(awards: Award[], { problems }: Findings): void {
  const handles = new Handles();
  const live = awards.filter(({ revoked }) => !revoked);
  for (const award of live) {
    const fault = handles.claim(award);
    if (fault) problems.add(award.place, fault);
  }
  for (const award of live) award.handle ??= handles.handleOf(award);
}
