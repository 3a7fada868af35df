/** The optional fields under the verifier page's disclosure, and the certificates that its site trusts. */
import { namesAnIssuer } from '../verify/helpers.ts';
import type { Conditions } from './command.ts';
import { find } from './element.ts';
import type { Wording } from './wording.ts';

export const conditionFields = find('verify-conditions', HTMLDetailsElement);
const trustField = find('verify-trust', HTMLTextAreaElement);
const challengeField = find('verify-challenge', HTMLInputElement);
const domainField = find('verify-domain', HTMLInputElement);

const optionalChecks = ['not-before', 'expiry', 'revocation'] as const;

const pemBlock = /-----BEGIN CERTIFICATE-----[\w+/=\s]+-----END CERTIFICATE-----/g;
const certificatesIn = (text: string): string[] => text.match(pemBlock) ?? [];
const namesIn = (text: string): string[] => text.replace(pemBlock, ' ').match(/[^\s,;]+/g) ?? [];

export function readConditions(): Conditions {
  const trust = [...namesIn(trustField.value), ...certificatesIn(trustField.value)];
  return {
    trust: trust.length > 0 ? trust : undefined,
    challenge: challengeField.value.trim() || undefined,
    domain: domainField.value.trim() || undefined,
    skip: optionalChecks.filter((check) => !find(`verify-${check}`, HTMLInputElement).checked),
  };
}

/** Says what cannot be used, and puts the reader in that field. */
export function faultInConditions(words: Wording): string | undefined {
  const names = namesIn(trustField.value);
  const brokenPem = names.find((typed) => typed.includes('-----'));
  const entry = brokenPem ?? names.find((typed) => !namesAnIssuer(typed));
  if (entry === undefined) return undefined;
  conditionFields.open = true;
  trustField.focus();
  return words.text(`verify.conditions.${brokenPem ? 'notACertificate' : 'notAnIssuer'}`, { entry });
}

/** Undefined where the site's file cannot be read, which is not the same as a site that names none. */
export async function fetchCertificates(url: string, timeoutMs: number): Promise<string[] | undefined> {
  try {
    const response = await fetch(url, { cache: 'no-cache', signal: AbortSignal.timeout(timeoutMs) });
    return response.ok ? certificatesIn(await response.text()) : undefined;
  } catch {
    return undefined;
  }
}
