/** The optional fields under the verifier page's disclosure. */
import { namesAnIssuer } from '../verify/helpers.ts';
import { splitCertificates } from './certificates.ts';
import type { Conditions } from './command.ts';
import { find } from './element.ts';
import type { Wording } from './wording.ts';

export const conditionFields = find('verify-conditions', HTMLDetailsElement);
const trustField = find('verify-trust', HTMLTextAreaElement);
const challengeField = find('verify-challenge', HTMLInputElement);
const domainField = find('verify-domain', HTMLInputElement);

const optionalChecks = ['not-before', 'expiry', 'revocation'] as const;

function trustEntries(): { names: string[]; certificates: string[] } {
  const { certificates, rest } = splitCertificates(trustField.value);
  return { names: rest.split(/[\s,;]+/).filter(Boolean), certificates };
}

export function readConditions(): Conditions {
  const { names, certificates } = trustEntries();
  const trust = [...names, ...certificates];
  return {
    trust: trust.length > 0 ? trust : undefined,
    challenge: challengeField.value.trim() || undefined,
    domain: domainField.value.trim() || undefined,
    skip: optionalChecks.filter((check) => !find(`verify-${check}`, HTMLInputElement).checked),
  };
}

/** Says what cannot be used, and puts the reader in that field. */
export function faultInConditions(words: Wording): string | undefined {
  const { names } = trustEntries();
  const brokenPem = names.find((typed) => typed.includes('-----'));
  const entry = brokenPem ?? names.find((typed) => !namesAnIssuer(typed));
  if (entry === undefined) return undefined;
  conditionFields.open = true;
  trustField.focus();
  return words.text(`verify.conditions.${brokenPem ? 'notACertificate' : 'notAnIssuer'}`, { entry });
}
