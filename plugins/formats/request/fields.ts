/** A request as flat fields. Every other form of it is read through these, so it is checked in one place. */
import { isObject, parseJson } from '../json.ts';
import { rasterType } from '../raster.ts';

interface Requester {
  email: string;
  name?: string;
  /** Absent where the person was not asked. An issuer's default must not overrule a no. */
  listed?: boolean;
}

export interface ClaimRequest extends Requester {
  type: 'claim';
  code: string;
}

export interface RequestEvidence {
  url?: string;
  /** A `data:` URI of a PNG, JPEG or WebP. */
  image?: string;
  reflection: string;
}

export interface ApplicationRequest extends Requester {
  type: 'application';
  badge: string;
  evidence: RequestEvidence[];
}

export type Request = ClaimRequest | ApplicationRequest;

export class RequestError extends Error {
  override name = 'RequestError';
}

export const formatVersion = 1;

/** In characters, except for `evidence`, which counts pieces. */
export const requestLimits = {
  type: 20,
  listed: 20,
  code: 255,
  badge: 80,
  email: 254,
  name: 200,
  url: 2000,
  reflection: 5000,
  image: 8_000_000,
  evidence: 20,
};

type Fields = Record<string, unknown>;
type FieldName = keyof typeof requestLimits;

export function requestToFile(request: Request): string {
  return `${JSON.stringify({ badgeRequest: formatVersion, ...request }, null, 2)}\n`;
}

export function requestToFields(request: Request): Record<string, string> {
  const { type, email, name = '', listed } = request;
  const requester = { email, name, ...(listed !== undefined && { listed: listed ? 'yes' : 'no' }) };
  return type === 'claim'
    ? { type, code: request.code, ...requester }
    : { type, badge: request.badge, ...requester, evidence: JSON.stringify(request.evidence) };
}

/** Field names may be in any case, and fields that a form service added are ignored. */
export function requestFromFields(record: Fields): Request {
  const fields = Object.fromEntries(
    Object.entries(record).map(([name, value]) => [name.trim().toLowerCase(), value]),
  );
  const version = fields.badgerequest ?? formatVersion;
  if (typeof version === 'object' || Number(version) !== formatVersion) {
    throw new RequestError('The request is in a format that this version cannot read. Update Badgewright.');
  }
  const type =
    line(fields, 'type').toLowerCase() ||
    (line(fields, 'badge') && fields.evidence ? 'application' : 'claim');
  if (type === 'claim') return { type, code: required(fields, 'code'), ...readRequester(fields) };
  if (type !== 'application') throw new RequestError('The "type" is neither "claim" nor "application".');
  const badge = required(fields, 'badge');
  if (!/^[a-z0-9][a-z0-9_-]*$/.test(badge)) throw new RequestError('The "badge" is not the id of a badge.');
  return { type, badge, ...readRequester(fields), evidence: readEvidence(fields.evidence) };
}

function readRequester(fields: Fields): Requester {
  const email = required(fields, 'email');
  if (!isRequestEmail(email)) throw new RequestError('The "email" is not one email address.');
  const name = line(fields, 'name');
  const listed = line(fields, 'listed').toLowerCase();
  const agreed = ['yes', 'true', 'on', '1'].includes(listed);
  if (!agreed && !['', 'no', 'false', 'off', '0'].includes(listed)) {
    throw new RequestError('The "listed" is neither "yes" nor "no".');
  }
  return { email, ...(name && { name }), ...(listed && { listed: agreed }) };
}

function readEvidence(value: unknown): RequestEvidence[] {
  const pieces = typeof value === 'string' ? parseJson(value) : value;
  if (!Array.isArray(pieces) || pieces.length === 0) {
    throw new RequestError('The "evidence" is missing or cut short. Ask for the application as a file.');
  }
  if (pieces.length > requestLimits.evidence) {
    throw new RequestError(`There are more than ${requestLimits.evidence} pieces of evidence.`);
  }
  return pieces.map((piece) => {
    const fields = isObject(piece) ? piece : {};
    const [url, image, reflection] = [line(fields, 'url'), line(fields, 'image'), text(fields, 'reflection')];
    if (!url && !image) throw new RequestError('A piece of evidence has neither a link nor an image.');
    if (!reflection) throw new RequestError('A piece of evidence has no "reflection".');
    if (url && !isEvidenceLink(url)) {
      throw new RequestError('A link in the evidence is not an http or https address without a password.');
    }
    if (image && !isImage(image))
      throw new RequestError('An image in the evidence is not a PNG, JPEG or WebP.');
    return { ...(url && { url }), ...(image && { image }), reflection };
  });
}

export function isRequestEmail(email: string): boolean {
  return /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(email) && !/[<>(),;:"\\]/.test(email);
}

export function isEvidenceLink(url: string): boolean {
  if (!/^https?:\/\/\S+$/i.test(url)) return false;
  try {
    const { username, password } = new URL(url);
    return !username && !password;
  } catch {
    return false;
  }
}

function isImage(uri: string): boolean {
  const [, type, data = ''] =
    /^data:image\/(png|jpeg|webp);base64,([A-Za-z\d+/]{16}[A-Za-z\d+/]*={0,2})$/.exec(uri) ?? [];
  const start = Uint8Array.from(atob(data.slice(0, 16)), (byte) => byte.charCodeAt(0));
  return type !== undefined && data.length % 4 === 0 && rasterType(start) === type;
}

/** Control characters and direction overrides go, since they could disguise what the issuer's terminal shows. */
function text(fields: Fields, name: FieldName): string {
  const value = fields[name] ?? '';
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') {
    throw new RequestError(`The "${name}" is not text.`);
  }
  const tidy = String(value)
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, '')
    .trim();
  if (tidy.length > requestLimits[name]) {
    throw new RequestError(`The "${name}" is longer than ${requestLimits[name]} characters.`);
  }
  return tidy;
}

function line(fields: Fields, name: FieldName): string {
  return text(fields, name).replace(/\s+/g, ' ');
}

function required(fields: Fields, name: FieldName): string {
  const value = line(fields, name);
  if (!value) throw new RequestError(`The request has no "${name}".`);
  return value;
}
