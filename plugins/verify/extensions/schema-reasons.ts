/** The validator's errors, in words for someone who has never seen a schema. */
import type { OutputUnit } from '@cfworker/json-schema';

/** These fail as a whole: what follows them is why each alternative did not fit. */
const choices = ['anyOf', 'oneOf', 'contains', 'propertyNames'];

const kinds: Record<string, string> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a group of values',
  null: 'empty',
};

/** The library gives a limit only inside its sentence. The first that matches is used. */
const wordings: [RegExp, string][] = [
  [/^\S+ is less than or equal to +(.+)\.$/, 'must be more than $1'],
  [/^\S+ is less than +(.+)\.$/, 'must be at least $1'],
  [/^\S+ is greater than or equal to +(.+)\.$/, 'must be less than $1'],
  [/^\S+ is greater than +(.+)\.$/, 'must be at most $1'],
  [/^\S+ is not a multiple of (.+)\.$/, 'must be a multiple of $1'],
  [/^String is too short \(\d+ < (\d+)\)\.$/, 'must have at least $1 characters'],
  [/^String is too long \(\d+ > (\d+)\)\.$/, 'must have at most $1 characters'],
  [/^Array has too few items \(\d+ < (\d+)\)\.$/, 'must have at least $1 items'],
  [/^Array has too many items \(\d+ > (\d+)\)\.$/, 'must have at most $1 items'],
  [/^Duplicate items .*/, 'must not list anything twice'],
  [/^String does not match format "(.+)"\.$/, 'must be a valid $1'],
  [/^String does not match pattern\.$/, 'is not written in the required form'],
  [/^Instance does not match any of \[(.{1,200})\]\.$/, 'must be one of $1'],
  [/^False boolean schema\.$/, 'is not allowed'],
];

/** Errors come outermost first, and those that only announce an inner one are passed over. */
export function explain(errors: OutputUnit[]): string {
  const cause = errors.find(({ keyword }) => choices.includes(keyword)) ?? errors.at(-1);
  if (!cause) return 'it does not fit';
  const { keyword, error, instanceLocation } = cause;
  const path = instanceLocation.split('/').slice(1).map(decodeStep);
  if (keyword === 'required') return `${[...path, /"(.*)"/s.exec(error)?.[1]].join('.')} is missing`;
  return `${path.join('.') || 'it'} ${demand(cause)}`;
}

function demand({ keyword, error }: OutputUnit): string {
  if (keyword === 'type') {
    const expected = error.split('Expected')[1]?.match(/\w+/g) ?? [];
    return `must be ${expected.map((kind) => kinds[kind] ?? kind).join(' or ')}`;
  }
  if (keyword === 'const') return error.replace(/^Instance does not match (.*)\.$/s, 'must be $1');
  // The library words this as "less than", though being equal is the fault too.
  if (keyword === 'exclusiveMinimum') return error.replace(/^.* (\S+)\.$/, 'must be more than $1');
  const wording = wordings.find(([sentence]) => sentence.test(error));
  return wording ? error.replace(...wording) : `does not meet the rule “${keyword}”`;
}

function decodeStep(step: string): string {
  return decodeURI(step).replaceAll('~1', '/').replaceAll('~0', '~');
}
