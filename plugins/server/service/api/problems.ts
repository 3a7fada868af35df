/** The library's refusals as the API gives them: with a status, the field at fault, and a remedy for a program's author. */
import { STATUS_CODES } from 'node:http';
import { isObject } from '../../../formats/json.ts';
import { ContentError, UsageError, type Finding } from '../../../storage/index.ts';
import { withoutCommands } from '../../web/problems.ts';
import { ApiProblem, type Fault } from './operation.ts';
import type { Input } from './request.ts';
import { described, listOf, object, text, titled } from './schema.ts';

/** `fields` are where it may lie, the likeliest first. Without a `remedy`, the library's serves. */
type Row = [status: 404 | 409 | 422, fields: string, remedy?: string];

const ANYWAY = 'To give the badge anyway, use POST /api/awards';

/** Any other code is a 422. */
const table: Record<string, Row | undefined> = {
  'unknown-award': [404, 'id', 'GET /api/awards lists the ids.'],
  'unknown-badge': [404, 'slug badge', 'GET /api/badges lists the slugs.'],
  'unknown-code': [404, 'code id', 'Check the spelling. A deleted code is unknown, and an id is not a code.'],
  'unknown-earner': [404, 'email', 'Give the email address that the award was made to.'],
  'unknown-submission': [404, 'id', 'GET /api/submissions lists the ids.'],

  'already-held': [409, 'email'],
  'archived-badge': [409, 'slug badge code', 'Choose another badge, or have an admin bring this one back.'],
  'cannot-edit': [409, '', 'Have an admin make this change in the file.'],
  'code-for-someone-else': [409, 'email', 'Claim it with the email address that it was made for.'],
  'duplicate-code': [409, 'code', 'Choose another code, or delete that one first.'],
  'erased-award': [409, 'id', 'Nothing is left to change. A new award can be made.'],
  'expired-code': [409, 'code', `${ANYWAY}.`],
  'no-rubric': [409, 'badge', 'Have an admin give the badge a rubric, or award it directly.'],
  'revoked-award': [409, 'id', 'Undo the revocation first.'],
  'revoked-earner': [409, 'email', `${ANYWAY} with "renew".`],
  'several-people': [409, 'email', 'Erase one person’s awards by their ids, or give "all" for everyone.'],
  'shared-address': [
    409,
    'name email',
    'Give the name on those awards. A new award for another person takes "sharedAddress".',
  ],
  'shared-handle': [409, 'handle id', 'Give each person a handle of their own.'],
  'split-handle': [409, 'handle id', 'Give the handle that this person has, or none.'],
  'used-code': [409, 'code', `${ANYWAY}.`],

  'address-in-text': [422, 'name narrative result reason evidence email'],
  'bad-date': [422, 'issued expires', 'Give a real day, such as 2026-05-04.'],
  'bad-expiry': [422, 'expires', 'Give a real day, such as 2026-05-04, or "never".'],
  'bad-handle': [422, 'handle'],
  'bad-image': [422, 'evidence'],
  'bad-language': [422, 'language'],
  'bad-mailbox': [422, 'email'],
  'bad-url': [422, 'evidence'],
  'expires-before-issued': [422, 'expires issued'],
  'missing-evidence': [422, 'evidence'],
  'own-submission': [422, 'mentor'],
  'uncanned-response': [422, 'response', 'Give one of the submission’s "cannedResponses", or none.'],
  'unknown-mentor': [422, 'mentor', 'Add them first, with POST /api/mentors.'],
  'unknown-rubric-item': [422, 'satisfied', 'Give the "number" of items in the submission’s "rubric".'],
  'wrong-classification': [422, 'mentor', 'Choose a mentor who has one of the badge’s classifications.'],
};

function placeOf(fields: string[], { params, query, body }: Partial<Input>, holding = ''): Partial<Fault> {
  const has = (part: unknown, name: string): boolean =>
    isObject(part) && name in part && JSON.stringify(part[name]).includes(holding);
  for (const name of fields) {
    if (has(params, name) || has(query, name)) return { parameter: name };
    if (has(body, name)) return { pointer: `/${name}` };
  }
  return {};
}

/** The fields are named as the flags are. */
const withFields = (words: string): string => words.replace(/(?<![\w-])--([a-z]+)/g, '"$1"');

export function faultOf({ code, message, remedy }: Finding, input: Partial<Input> = {}): Fault {
  const [, fields = '', own] = table[code] ?? [];
  return {
    code,
    ...placeOf(fields.split(' '), input, code === 'address-in-text' ? '@' : ''),
    detail: message,
    remedy: own ?? (withoutCommands(remedy) || 'Change the request, and send it again.'),
  };
}

/** For findings that the library returns rather than throws. */
export const refusalOf = (findings: Finding[]): ContentError =>
  new ContentError(findings.map((finding) => ({ file: 'request', ...finding })));

/** Undefined for an error that is not the request's fault. */
export function apiProblemOf(error: unknown, input: Input): ApiProblem | undefined {
  if (error instanceof ApiProblem) return error;
  if (error instanceof ContentError) {
    const [status = 422] = table[error.problems[0]?.code ?? ''] ?? [];
    return new ApiProblem(status, ...error.problems.map((problem) => faultOf(problem, input)));
  }
  if (!(error instanceof UsageError)) return undefined;
  return new ApiProblem(422, {
    code: 'bad-value',
    ...placeOf([error.option === 'chosen' ? 'code' : (error.option ?? '')], input),
    detail: withFields(error.message),
    remedy: 'Change that field, or leave it out.',
  });
}

export const faultSchema = titled(
  'Fault',
  object(
    {
      code: text,
      detail: text,
      remedy: text,
      pointer: described(text, 'A JSON Pointer into the body.'),
      parameter: described(text, 'The name of a parameter in the path or the query, or of a header.'),
    },
    ...(['code', 'detail', 'remedy'] as const),
  ),
);

export const problemSchema = titled(
  'Problem',
  object(
    {
      status: { type: 'integer' },
      code: described(text, 'Stable. Choose what to do by it.'),
      title: text,
      detail: text,
      remedy: text,
      errors: described(listOf(faultSchema), 'Each thing that is wrong with the request.'),
    },
    ...(['status', 'code', 'title', 'detail'] as const),
  ),
);

export function problemAnswer({ status, faults }: ApiProblem): { status: number; body: object } {
  const { code, detail, remedy } = faults[0] ?? {};
  return { status, body: { status, code, title: STATUS_CODES[status], detail, remedy, errors: faults } };
}
