import { address, home } from './issuer.js';

/** SHA-256 of a@example.com and the salt Kosher. */
export const identity = 'sha256$b5809d8a92f8858436d7e6b87c12ebc0ae1eac4baecc2c0b913aee2c922ef399';

const badge = { name: 'First Robot', description: 'Built a robot.' };

/** A sound 0.5 badge, as {address: document}. */
export function version05(changes = {}) {
  const issuer = { name: 'Example Club', origin: new URL(home).origin, ...changes.issuer };
  return {
    [address]: {
      recipient: identity,
      salt: 'Kosher',
      badge: { ...badge, image: '/robot.png', criteria: '/robot', issuer, ...changes.badge },
      ...changes.assertion,
    },
  };
}

/** A sound hosted 1.0 badge, or with `linked` a 1.1 one. */
export function version1(changes = {}, { linked = false } = {}) {
  const entry = (type, id, fields) => ({
    [id]: { ...(linked && { '@context': 'https://w3id.org/openbadges/v1', type, id }), ...fields },
  });
  return {
    ...entry('Assertion', address, {
      uid: 'a1',
      recipient: { type: 'email', hashed: true, salt: 'Kosher', identity },
      badge: `${home}badge.json`,
      verify: { type: 'hosted', url: address },
      issuedOn: 1361561067,
      ...changes.assertion,
    }),
    ...entry('BadgeClass', `${home}badge.json`, {
      ...badge,
      image: `${home}robot.png`,
      criteria: `${home}robot`,
      issuer: `${home}issuer.json`,
      ...changes.badge,
    }),
    ...entry('Issuer', `${home}issuer.json`, {
      name: 'Example Club',
      url: home,
      revocationList: `${home}revoked.json`,
      ...changes.issuer,
    }),
    [`${home}revoked.json`]: { ...changes.list },
  };
}
