/** `--session` and `--request`: how an mDoc was asked for, and for what. */
import { isObject } from '../../formats/json.ts';
import { parseMdocSession } from '../../library/verify-options.ts';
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

async function readSession(file: string): Promise<MdocSession> {
  const refuse = (fault: string): never => {
    throw new UsageError(`--session: "${file}" ${fault}.`);
  };
  const { json: fields } = toInput(await readOperand(file));
  if (!isObject(fields)) return refuse('is not a JSON object');
  return parseMdocSession(fields, refuse);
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
