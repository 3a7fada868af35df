/** Reads `trust/`: the certificates of the authorities (IACAs) whose mDocs this site's verifier accepts. */
import { X509Certificate } from 'node:crypto';
import type { Reading } from './files/reading.ts';
import { decodeText } from './values/text.ts';

type Source = Pick<Reading, 'folder' | 'findings'>;

const remedy = 'Save the certificate again from the authority that issued it, as PEM or DER.';

/** As PEM in one spelling, so that nothing else in the file is published. */
export function certificateAsPem(source: string | Uint8Array): string | undefined {
  try {
    return new X509Certificate(source).toString();
  } catch {
    return undefined;
  }
}

function readFile(file: string, { folder, findings: { problems } }: Source): string[] {
  const bytes = folder.readBytes(file);
  if (!bytes) return [];
  const decoded = decodeText(bytes);
  // Only the comments around a certificate can be in a legacy code page.
  const text = 'text' in decoded ? decoded.text : Buffer.from(bytes).toString('latin1');
  const placeOf = (index: number) => ({ file, line: text.slice(0, index).split('\n').length });

  const secret = /-----BEGIN [A-Z ]*PRIVATE KEY-----/.exec(text);
  if (secret) {
    problems.add(placeOf(secret.index), {
      code: 'private-key',
      message: 'This is a private key, which does not belong in a site.',
      remedy: 'Remove it and keep only the certificate. If it was committed, tell its owner to replace it.',
    });
    return [];
  }

  const blocks = [...text.matchAll(/-----BEGIN CERTIFICATE-----([^-]*)/g)];
  if (blocks.length === 0) {
    const pem = certificateAsPem(bytes);
    if (pem) return [pem];
    problems.add(file, { code: 'bad-certificate', message: 'This file holds no certificate.', remedy });
  }
  return blocks.flatMap(({ index, 1: body = '' }) => {
    const pem = certificateAsPem(Buffer.from(body, 'base64'));
    if (pem) return [pem];
    const message = 'This certificate is damaged or cut short.';
    problems.add(placeOf(index), { code: 'bad-certificate', message, remedy });
    return [];
  });
}

/** Dates and key usage are left to the verifier, which judges them at the time of each check. */
export function readIacas(source: Source): string[] {
  const certificates = source.folder.filesUnder('trust').flatMap((file) => {
    if (/\.(pem|crt|cer|der)$/i.test(file)) return readFile(file, source);
    source.findings.ignoreFile(
      file,
      'If it is a certificate, give it a name that ends in .pem, .crt, .cer or .der.',
    );
    return [];
  });
  return [...new Set(certificates)];
}
