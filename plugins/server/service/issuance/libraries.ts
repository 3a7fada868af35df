/** The @openid4vc packages, loaded when the first wallet calls. */
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from '../../../formats/memoize.ts';
import { perService } from '../service.ts';
import { allowLoopback, callbacksWith } from '../wallets/callbacks.ts';

/** What a wallet may encrypt its request to. It is never stored, so each start has a new one. */
export const requestKeyOf = perService(() => {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const jwk = { ...publicKey.export({ format: 'jwk' }), kid: randomUUID(), use: 'enc', alg: 'ECDH-ES' };
  return { jwk, privateKey };
});

export const librariesOf = perService((service) =>
  once(async () => {
    const [{ Oauth2AuthorizationServer, PkceCodeChallengeMethod }, { Openid4vciIssuer }] = await Promise.all([
      import('@openid4vc/oauth2'),
      import('@openid4vc/openid4vci'),
      allowLoopback(service.url),
    ]);
    // Only a client authenticates itself, but the types ask everyone for it.
    const callbacks = {
      ...callbacksWith({ decryption: requestKeyOf(service).privateKey }),
      clientAuthentication: () => undefined,
    };
    return {
      callbacks,
      S256: PkceCodeChallengeMethod.S256,
      server: new Oauth2AuthorizationServer({ callbacks }),
      issuer: new Openid4vciIssuer({ callbacks }),
    };
  }),
);
