/** One handle is one earner, and one earner has one handle. */
import { identityMatches } from '../formats/identity.ts';
import type { Award } from './catalog.ts';
import { quote, type Finding, type Findings } from './findings.ts';
import { formatPlace } from './problems.ts';

type Claim = Pick<Award, 'handle' | 'earner' | 'email'> & Partial<Pick<Award, 'recipient' | 'place'>>;

/** A sealed entry without an earner key can be compared only with a plain address, and is otherwise believed. */
function areDifferentPeople(a: Claim, b: Claim): boolean {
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
    const { handle, earner } = claim;
    if (handle === undefined) return undefined;
    const holders = this.#byHandle.get(handle) ?? [];
    const stranger = holders.find((holder) => areDifferentPeople(holder, claim));
    if (stranger) {
      return {
        code: 'shared-handle',
        message: `The handle ${quote(handle)} already belongs to an earner with another address${at(stranger)}.`,
        remedy: 'Give each address a handle of its own.',
      };
    }
    const earlier = this.#byEarner.get(earner);
    if (earlier?.handle !== undefined && earlier.handle !== handle) {
      return {
        code: 'split-handle',
        message: `This earner already has the handle ${quote(earlier.handle)}${at(earlier)}.`,
        remedy: 'Keep one of the two. A handle on one entry holds for all awards to that address.',
      };
    }
    this.#byHandle.set(handle, [...holders, claim]);
    if (earner) this.#byEarner.set(earner, claim);
    return undefined;
  }

  handleOf(earner: string | undefined): string | undefined {
    return this.#byEarner.get(earner)?.handle;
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
  for (const award of live) award.handle ??= handles.handleOf(award.earner);
}
