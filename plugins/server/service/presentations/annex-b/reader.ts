/** Who the service is to a wallet: the key that signs its requests, and the certificate that ties it to the host name. */
import { createPrivateKey, X509Certificate, type KeyObject } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { join } from 'node:path';
import { saveFile, stateFolder } from '../../../../storage/index.ts';
import { ApiProblem } from '../../api/operation.ts';
import type { Ground } from '../../service.ts';
import type { Certified } from './certify.ts';
import { newKey } from './new-key.ts';

export interface Reader extends Certified {
  /** The `client_id`. */
  host: string;
  /** What a wallet's list of trusted readers needs. */
  toTrust: X509Certificate[];
}

/** For whoever runs the service. It names places, and never what they hold. */
const fault = (detail: string, remedy: string, code = 'bad-reader'): ApiProblem =>
  new ApiProblem(409, { code, detail, remedy });

interface Source {
  variable: string;
  file: string;
}
interface Pem {
  text: string;
  place: string;
}

const KEY = { variable: 'BADGEWRIGHT_READER_KEY', file: 'reader-key.pem' };
const CERTIFICATE = { variable: 'BADGEWRIGHT_READER_CERTIFICATE', file: 'reader-certificate.pem' };
/** Each has a key and its certificate, so that no crash parts them. */
const OWN = { authority: 'own-reader-authority.pem', reader: 'own-reader.pem' };
const RENEW_MS = 30 * 86_400_000;

const pathOf = ({ home }: Ground, file: string): string => join(stateFolder(home.root, 'service'), file);
const placeOf = (file: string): string => `.badgewright/service/${file}`;

function fromFile(ground: Ground, file: string): Pem | undefined {
  const path = pathOf(ground, file);
  return existsSync(path) ? { text: readFileSync(path, 'utf8'), place: placeOf(file) } : undefined;
}

function given(ground: Ground, { variable, file }: Source): Pem | undefined {
  // Docker's files of variables have one line for each.
  const text = ground.home.env[variable]?.trim().replaceAll('\\n', '\n');
  return text ? { text, place: variable } : fromFile(ground, file);
}

function keyIn({ text, place }: Pem, remedy: string): KeyObject {
  try {
    const key = createPrivateKey(text);
    if (key.asymmetricKeyDetails?.namedCurve === 'prime256v1') return key;
  } catch {
    // The same words serve.
  }
  throw fault(`${place} holds no P-256 private key that can be read.`, remedy);
}

function chainIn({ text, place }: Pem, remedy: string): Reader['chain'] {
  try {
    const blocks = [...text.matchAll(/-----BEGIN CERTIFICATE-----([^-]*)/g)];
    const [first, ...above] = blocks.map(([, body = '']) => new X509Certificate(Buffer.from(body, 'base64')));
    if (first) return [first, ...above];
  } catch {
    // The same words serve.
  }
  throw fault(`${place} holds no certificate, or a damaged one.`, remedy);
}

/** Why a wallet would refuse it, now or at `until`. */
function flawIn(
  { key, chain }: Certified,
  host: string | undefined,
  now: Date,
  until = now,
): string | undefined {
  const [first] = chain;
  if (!first.checkPrivateKey(key)) return 'does not begin with the certificate of the reader’s key';
  // Wallets compare the name letter for letter.
  if (host && first.checkHost(host, { subject: 'never', wildcards: false }) !== host)
    return `does not have ${host} among its subject alternative names`;
  for (const [index, certificate] of chain.entries()) {
    const [from, to] = [new Date(certificate.validFrom), new Date(certificate.validTo)];
    if (now < from) return `has a certificate that is not valid before ${from.toISOString()}`;
    if (until > to) return `has a certificate that expired at ${to.toISOString()}`;
    const above = chain[index + 1];
    if (above && !(certificate.checkIssued(above) && certificate.verify(above.publicKey)))
      return 'has a certificate that the next one did not sign';
  }
  return undefined;
}

function operatorsReader(ground: Ground, host: string): Reader | undefined {
  const [key, certificate] = [given(ground, KEY), given(ground, CERTIFICATE)];
  if (!key && !certificate) return undefined;
  if (!key || !certificate) {
    const [what, { variable, file }] = key ? ['certificate', CERTIFICATE] : ['key', KEY];
    throw fault(
      `The reader’s ${what} is missing.`,
      `Give it in ${variable} or ${placeOf(file)}. With neither key nor certificate, the service makes its own.`,
    );
  }
  const remedy = `Give, as PEM, a current certificate for the reader’s key and the DNS name ${host}, then those above it in order.`;
  const chain = chainIn(certificate, remedy);
  const reader = { host, key: keyIn(key, 'Give it as PEM, without a passphrase.'), chain, toTrust: chain };
  const flaw = flawIn(reader, host, ground.home.now());
  if (flaw) throw fault(`${certificate.place} ${flaw}.`, remedy);
  return reader;
}

/** The reader that this `authority` certifies, or else the authority itself. Made or renewed as needed. */
async function own(ground: Ground, host: string, authority?: Certified): Promise<Certified> {
  const [file, now] = [authority ? OWN.reader : OWN.authority, ground.home.now()];
  const remedy = authority
    ? 'Delete it, and another is made.'
    : 'Restore it from a backup. Or delete it, and have wallets trust the new certificate.';
  const pem = fromFile(ground, file);
  const kept = pem && { key: keyIn(pem, remedy), chain: chainIn(pem, remedy) };
  if (kept) {
    const whole: Certified = { ...kept, chain: [...kept.chain, ...(authority?.chain ?? [])] };
    if (!flawIn(whole, authority && host, now, new Date(now.getTime() + RENEW_MS))) return kept;
  }

  const key = kept?.key ?? newKey();
  const certificate = await (await import('./certify.ts')).certify(key, host, now, authority);
  // Another request may have made one meanwhile.
  if (fromFile(ground, file)?.text !== pem?.text) return own(ground, host, authority);
  saveFile(
    pathOf(ground, file),
    key.export({ type: 'pkcs8', format: 'pem' }).toString() + certificate,
    0o600,
  );
  if (!authority)
    ground.log.note('Made a reader authority. Wallets must trust it before they share an mDoc.');
  return { key, chain: [new X509Certificate(certificate)] };
}

/** Some wallets refuse a reader that signed its own certificate. And an authority's trust outlasts a renewal. */
async function ownReader(ground: Ground, host: string): Promise<Reader> {
  const authority = await own(ground, host);
  return { host, ...(await own(ground, host, authority)), toTrust: authority.chain };
}

/** Read at each use, so a new certificate needs no restart, and one that has expired is noticed. */
export async function readerOf(ground: Ground): Promise<Reader> {
  const host = new URL(ground.url).hostname;
  if (isIP(host.replace(/^\[|\]$/g, ''))) {
    throw fault(
      `To ask for an mDoc the service needs a host name, and ${host} is an IP address.`,
      'Start it with --url and a host name. For a trial, localhost serves.',
      'reader-needs-host-name',
    );
  }
  return operatorsReader(ground, host) ?? ownReader(ground, host);
}
