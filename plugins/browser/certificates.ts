const block = /-----BEGIN CERTIFICATE-----[\w+/=\s]+-----END CERTIFICATE-----/g;

/** Each PEM certificate in a text, and what is left of the text without them. */
export function splitCertificates(text: string): { certificates: string[]; rest: string } {
  return { certificates: text.match(block) ?? [], rest: text.replace(block, ' ') };
}

/** Undefined where the site's file cannot be read, which is not the same as a site that names none. */
export async function fetchCertificates(url: string, timeoutMs: number): Promise<string[] | undefined> {
  try {
    const response = await fetch(url, { cache: 'no-cache', signal: AbortSignal.timeout(timeoutMs) });
    return response.ok ? splitCertificates(await response.text()).certificates : undefined;
  } catch {
    return undefined;
  }
}
