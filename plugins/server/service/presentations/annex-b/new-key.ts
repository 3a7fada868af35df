import { createPrivateKey, generateKeyPairSync, type KeyObject } from 'node:crypto';

/** A private key on P-256. By way of PEM, since Node 20 can deadlock when it exports a key object that it generated. */
export const newKey = (): KeyObject =>
  createPrivateKey(
    generateKeyPairSync('ec', {
      namedCurve: 'P-256',
      publicKeyEncoding: { type: 'spki', format: 'pem' },
      privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
    }).privateKey,
  );
