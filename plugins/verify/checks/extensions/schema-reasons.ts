/** The validator's errors, in words for someone who has never seen a schema. */
import type { OutputUnit } from '@cfworker/json-schema';
import { findingOf, type Finding, type Param } from '../../finding.ts';

/** These fail as a whole: what follows them is why each alternative did not fit. */
const choices = ['anyOf', 'oneOf', 'contains', 'propertyNames'];

const kinds = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'] as const;

/** The library gives a limit only inside its sentence. The first that matches is used. */
const limits = [
  [/^\S+ is less than or equal to +(.+)\.$/, 'rule.above'],
  [/^\S+ is less than +(.+)\.$/, 'rule.at-least'],
  [/^\S+ is greater than or equal to +(.+)\.$/, 'rule.below'],
  [/^\S+ is greater than +(.+)\.$/, 'rule.at-most'],
  [/^\S+ is not a multiple of (.+)\.$/, 'rule.multiple'],
  [/^String is too short \(\d+ < (\d+)\)\.$/, 'rule.min-length'],
  [/^String is too long \(\d+ > (\d+)\)\.$/, 'rule.max-length'],
  [/^Array has too few items \(\d+ < (\d+)\)\.$/, 'rule.min-items'],
  [/^Array has too many items \(\d+ > (\d+)\)\.$/, 'rule.max-items'],
  [/^String does not match format "(.+)"\.$/, 'rule.format'],
  [/^Instance does not match any of \[(.{1,200})\]\.$/, 'rule.one-of'],
] as const;

const bans = [
  [/^Duplicate items /, 'rule.unique'],
  [/^String does not match pattern\.$/, 'rule.pattern'],
  [/^False boolean schema\.$/, 'rule.forbidden'],
] as const;

/** Errors come outermost first, and those that only announce an inner one are passed over. */
export function explain(errors: OutputUnit[]): Finding {
  const cause = errors.find(({ keyword }) => choices.includes(keyword)) ?? errors.at(-1);
  if (!cause) return findingOf('rule.unfit');
  const { keyword, error, instanceLocation } = cause;
  const path = instanceLocation.split('/').slice(1).map(decodeStep);
  return keyword === 'required'
    ? findingOf('rule.missing', { field: [...path, /"(.*)"/s.exec(error)?.[1]].join('.') })
    : demand(path.join('.') || findingOf('rule.whole'), cause);
}

function demand(field: Param, { keyword, error }: OutputUnit): Finding {
  if (keyword === 'type') return findingOf('rule.must-be', { field, value: expectedKinds(error) });
  if (keyword === 'const') {
    return findingOf('rule.must-be', {
      field,
      value: error.replace(/^Instance does not match (.*)\.$/s, '$1'),
    });
  }
  // The library words this as "less than", though being equal is the fault too.
  if (keyword === 'exclusiveMinimum') {
    return findingOf('rule.above', { field, value: error.replace(/^.* (\S+)\.$/, '$1') });
  }
  for (const [sentence, code] of limits) {
    const value = sentence.exec(error)?.[1];
    if (value !== undefined) return findingOf(code, { field, value });
  }
  const ban = bans.find(([sentence]) => sentence.test(error));
  return ban ? findingOf(ban[1], { field }) : findingOf('rule.unmet', { field, keyword });
}

/** A schema may repeat or invent kinds without end, so only as many as exist are named. */
function expectedKinds(error: string): Param {
  const names = [...new Set(error.split('Expected')[1]?.match(/\w+/g))].slice(0, kinds.length);
  const [head = '', ...rest] = names.map((name) => {
    const kind = kinds.find((known) => known === name);
    return kind ? findingOf(`kind.${kind}`) : name;
  });
  return rest.reduce<Param>((first, second) => findingOf('kind.either', { first, second }), head);
}

function decodeStep(step: string): string {
  return decodeURI(step).replaceAll('~1', '/').replaceAll('~0', '~');
}
