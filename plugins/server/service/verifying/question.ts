/** What a caller asks the verifier, and its answer. The API and the verifier page's route share it. */
import { parseMdocSession, parseMoment } from '../../../library/verify-options.ts';
import { namesAnIssuer } from '../../../verify/helpers.ts';
import type { Report } from '../../../verify/index.ts';
import { ApiProblem, type Data } from '../api/operation.ts';
import { described, listOf, object } from '../api/schema.ts';
import { poolLimits, type Options, type Verifier } from './pool.ts';

/** An empty one would ask for no check, and look as if it had. */
const filled = { type: 'string', pattern: '\\S', maxLength: 2000 } as const;

export const questionSchema = object({
  input: described({ type: ['string', 'object'] }, 'A link, a token or other text, or JSON. Never a path.'),
  file: described({ type: 'string', contentEncoding: 'base64' }, 'In place of `input`: a file, in base64.'),
  email: described(filled, 'It must have been awarded to this email address or DID.'),
  challenge: described(
    filled,
    'What a presentation must be signed for. Without it, a replay is verified too.',
  ),
  domain: described(filled, 'Whom a presentation must be signed for.'),
  trust: described(
    { ...listOf({ type: 'string', maxLength: 100_000 }), maxItems: 1000 },
    'Accept only these issuers: DIDs, URLs, host names or PEM certificates. An empty list accepts nobody.',
  ),
  skip: described(
    { ...listOf({ enum: ['not-before', 'expiry', 'revocation'] }), maxItems: 3 },
    'Checks to leave out for a compact credential.',
  ),
  at: described(filled, 'Judge the dates at this day or time, in UTC unless it has a zone. Default: now.'),
  mdoc: object({
    session: described({ type: 'object' }, 'How the wallet was asked, with bytes in hex.'),
    docType: filled,
    requested: described(
      { type: 'object', additionalProperties: listOf(filled) },
      'Claim names by namespace.',
    ),
  }),
  deadlineSeconds: described(
    { type: 'number', exclusiveMinimum: 0, maximum: poolLimits.deadlineSeconds },
    'Stop the check after this time. Default: the most.',
  ),
});

export type Question = Data<typeof questionSchema>;

function refuse(pointer: string, detail: string, remedy: string, code = 'bad-value'): never {
  throw new ApiProblem(422, { code, pointer, detail, remedy });
}

function inputOf({ input, file }: Question): string | object {
  if (file === undefined)
    return (
      input ??
      refuse(
        '/input',
        '"input" is missing.',
        'Add it or "file", or send a file as the body.',
        'missing-field',
      )
    );
  if (input !== undefined) refuse('/file', 'Both "input" and "file" are given.', 'Give one of them.');
  // Buffer would pass over what is no base64.
  if (/[^\w+/=\s-]/.test(file))
    refuse('/file', '"file" is not base64.', 'Give the file’s bytes in base64, with no prefix.');
  return new Uint8Array(Buffer.from(file, 'base64'));
}

function optionsOf({ input, file, at, mdoc, ...plain }: Question): Options {
  // A slip must not be blamed on the badge.
  const slip =
    plain.trust?.findIndex((entry) => !entry.includes('-----BEGIN ') && !namesAnIssuer(entry.trim())) ?? -1;
  if (slip >= 0)
    refuse(`/trust/${slip}`, 'This names no issuer.', 'Give a DID, a URL, a host name or a PEM certificate.');
  const now =
    at === undefined
      ? undefined
      : (parseMoment(at) ??
        refuse('/at', '"at" is no time.', 'Give one such as 2026-05-04 or 2026-05-04T12:00:00Z.'));
  const session =
    mdoc?.session &&
    parseMdocSession(mdoc.session, (fault) =>
      refuse(
        '/mdoc/session',
        `The session ${fault}.`,
        'Give the fields of the request that the wallet answered.',
      ),
    );
  return { ...plain, now, mdoc: mdoc && { ...mdoc, session } };
}

export async function answer(
  verify: Verifier,
  question: Question | Uint8Array,
): Promise<{ verified: boolean; report: Report }> {
  const [input, options] =
    question instanceof Uint8Array ? [question, {}] : [inputOf(question), optionsOf(question)];
  const report = await verify(input, options);
  // "Verified" would pass for an answer to the request, which nothing has checked.
  if (options.mdoc && report.format && report.format !== 'mdoc')
    refuse(
      '/mdoc',
      `"mdoc" is for an mDoc, and this is in the format ${report.format}.`,
      'Ask for an mDoc, or leave it out.',
    );
  return { verified: report.verdict === 'valid', report };
}
