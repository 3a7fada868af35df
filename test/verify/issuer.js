export const home = 'https://badges.example.org/club/';
export const address = `${home}assertion.json`;
export const now = new Date('2026-06-01T00:00:00Z');

const context = { '@context': 'https://w3id.org/openbadges/v2' };

/** A sound hosted badge under `base`, as {address: document}. `changes` are merged into each document. */
export function documents(changes = {}, base = home) {
  return {
    [`${base}assertion.json`]: {
      ...context,
      id: `${base}assertion.json`,
      type: 'Assertion',
      recipient: {
        type: 'email',
        hashed: true,
        salt: 'Kosher',
        // SHA-256 of a@example.com and the salt.
        identity: 'sha256$b5809d8a92f8858436d7e6b87c12ebc0ae1eac4baecc2c0b913aee2c922ef399',
      },
      badge: `${base}badge.json`,
      verification: { type: 'HostedBadge' },
      issuedOn: '2026-05-04T00:00:00Z',
      ...changes.assertion,
    },
    [`${base}badge.json`]: {
      ...context,
      id: `${base}badge.json`,
      type: 'BadgeClass',
      name: 'First Robot',
      description: 'Built a robot.',
      image: `${base}badge.png`,
      criteria: { narrative: 'Build it.' },
      issuer: `${base}issuer.json`,
      ...changes.badge,
    },
    [`${base}issuer.json`]: {
      ...context,
      id: `${base}issuer.json`,
      type: 'Issuer',
      name: 'Example Club',
      url: base,
      email: 'club@example.org',
      verification: { type: 'VerificationObject', startsWith: base },
      revocationList: `${base}revocations.json`,
      ...changes.issuer,
    },
    [`${base}revocations.json`]: {
      ...context,
      type: 'RevocationList',
      revokedAssertions: [],
      ...changes.list,
    },
  };
}

/** A `fetch` over {address: document, text, bytes or function}. `{redirect}` leads to another address. */
export function fetchFrom(web) {
  return async function answer(url) {
    const found = web[url];
    if (found === undefined) return new Response('Not found', { status: 404 });
    if (found.redirect) return answer(found.redirect);
    if (typeof found === 'function') return found();
    const body = typeof found === 'string' || found instanceof Uint8Array ? found : JSON.stringify(found);
    return Object.defineProperty(new Response(body), 'url', { value: url });
  };
}

/** The verdict, then the code of each check that failed or is undetermined. */
export function outcome({ verdict, checks }) {
  const open = checks.filter(({ status }) => status === 'failed' || status === 'undetermined');
  return [verdict, ...open.map(({ code }) => code)].join(' ');
}

/** The outcome, then the code of each warning after a `+`. */
export function findings(report) {
  return [outcome(report), ...report.warnings.map(({ code }) => `+${code}`)].join(' ');
}
