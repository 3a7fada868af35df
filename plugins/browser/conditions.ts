/** The optional fields under the verifier page's disclosure. */
import { namesAnIssuer } from '../verify/trust.ts';
import type { Conditions } from './command.ts';
import { find } from './element.ts';
import type { Wording } from './wording.ts';

export const conditionFields = find('verify-conditions', HTMLDetailsElement);
const trustField = find('verify-trust', HTMLTextAreaElement);
const challengeField = find('verify-challenge', HTMLInputElement);
const domainField = find('verify-domain', HTMLInputElement);

const trustEntries = () => trustField.value.split(/[\s,;]+/).filter(Boolean);

export function readConditions(): Conditions {
  const trust = trustEntries();
  return {
    trust: trust.length > 0 ? trust : undefined,
    challenge: challengeField.value.trim() || undefined,
    domain: domainField.value.trim() || undefined,
  };
}

/** Says what cannot be used, and puts the reader in that field. */
export function faultInConditions(words: Wording): string | undefined {
  const entry = trustEntries().find((typed) => !namesAnIssuer(typed));
  if (entry === undefined) return undefined;
  conditionFields.open = true;
  trustField.focus();
  return words.text('verify.conditions.notAnIssuer', { entry });
}
