/** `--session` and `--request`: how an mDoc was asked for, and for what. */
import { isObject, type JsonObject } from '../../formats/json.ts';
import { UsageError } from '../../storage/index.ts';
import { toInput, type MdocOptions, type MdocSession } from '../../verify/helpers.ts';
import type { Values } from '../command.ts';
import { readOperand } from './files.ts';

export const mdocFlags = {
  session: { value: 'FILE', help: "Check an mDoc's device signature against this session's details (JSON)" },
  request: {
    value: 'NAMESPACE/CLAIM',
    multiple: true,
    help: 'A claim that the mDoc was asked for, such as org.iso.18013.5.1/age_over_18. May be repeated',
  },
} as const;

function inferKind(fields: JsonObject): MdocSession['kind'] {
  if ('transcript' in fields || 'transcriptHex' in fields) return 'transcript';
  if ('mdocGeneratedNonce' in fields) return 'annex-b';
  if ('responseUri' in fields) return 'openid4vp';
  return 'clientId' in fields ? 'dc-api-draft' : 'dc-api';
}

async function readSession(file: string): Promise<MdocSession> {
  const refuse = (fault: string): never => {
    throw new UsageError(`--session: "${file}" ${fault}.`);
  };
  const { json: fields } = toInput(await readOperand(file));
  if (!isObject(fields)) return refuse('is not a JSON object');
  const kind = fields.kind ?? inferKind(fields);
  const text = (name: string, alias = name): string => {
    const value = fields[name] ?? fields[alias];
    return typeof value === 'string' && value ? value : refuse(`needs "${name}", as text in quotes`);
  };
  const bytes = (name: string): Uint8Array => {
    const hex = text(name, `${name}Hex`).replace(/\s/g, '');
    return /^([\da-f]{2})+$/i.test(hex)
      ? Uint8Array.from(Buffer.from(hex, 'hex'))
      : refuse(`needs "${name}" in hex`);
  };
  const nonce = () => text('nonce', 'verifierGeneratedNonce');
  const overHttp = () => ({ clientId: text('clientId'), responseUri: text('responseUri'), nonce: nonce() });
  const readerKey = (): JsonWebKey | undefined => {
    const key = fields.readerKey ?? undefined;
    return key === undefined || isObject(key) ? key : refuse('needs "readerKey" as a JWK');
  };

  switch (kind) {
    case 'dc-api':
      return { kind: 'dc-api', origin: text('origin'), nonce: nonce() };
    case 'dc-api-draft':
      return { kind: 'dc-api-draft', origin: text('origin'), clientId: text('clientId'), nonce: nonce() };
    case 'openid4vp': {
      const encrypted = fields.jwkThumbprint ?? fields.jwkThumbprintHex;
      return {
        kind: 'openid4vp',
        ...overHttp(),
        jwkThumbprint: encrypted ? bytes('jwkThumbprint') : undefined,
      };
    }
    case 'annex-b': {
      // A wallet that does not encrypt its answer makes no nonce, and signs over an empty one.
      const mdocGeneratedNonce = fields.mdocGeneratedNonce === '' ? '' : text('mdocGeneratedNonce');
      return { kind: 'annex-b', ...overHttp(), mdocGeneratedNonce, readerKey: readerKey() };
    }
    case 'transcript':
      return { kind: 'transcript', transcript: bytes('transcript'), readerKey: readerKey() };
    default:
      return refuse('has a "kind" other than dc-api, dc-api-draft, openid4vp, annex-b and transcript');
  }
}

function parseRequests(requests: string[]): Record<string, string[]> {
  const byNamespace = new Map<string, string[]>();
  for (const request of requests) {
    // A namespace may be an address, so the last slash divides.
    const [, namespace, claim] = /^(.+)\/([^/]+)$/.exec(request.trim()) ?? [];
    if (!namespace || !claim) {
      throw new UsageError(
        `--request takes a namespace and a claim, such as org.iso.18013.5.1/age_over_18, not "${request}".`,
      );
    }
    byNamespace.set(namespace, [...new Set(byNamespace.get(namespace)).add(claim)]);
  }
  return Object.fromEntries(byNamespace);
}

export async function mdocOptionsFor(flags: Values<typeof mdocFlags>): Promise<MdocOptions | undefined> {
  const session = flags.session === undefined ? undefined : await readSession(flags.session);
  const requested = flags.request.length > 0 ? parseRequests(flags.request) : undefined;
  return (session ?? requested) && { session, requested };
}
