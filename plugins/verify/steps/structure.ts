/** Holding documents against a table of the fields that a standard requires and allows. */
import { asArray, isObject, type JsonObject } from '../../formats/json.ts';
import type { Session } from '../session.ts';

export type Test = (value: unknown, document: JsonObject) => boolean;

/** Tests by dotted path. */
export type Rules = Record<'required' | 'optional', Record<string, Test>>;

export interface Subject {
  name: string;
  /** Undefined if it could not be fetched, which has had its own check. */
  document: JsonObject | undefined;
  rules: Rules;
}

export const text = (value: unknown): value is string => typeof value === 'string';

export function each(test: (value: unknown) => boolean): Test {
  return (values) => asArray(values).every(test);
}

/** Keys that JSON-LD, or a later version of the standard, lets a document spell in another way. */
const aliases: Record<string, string> = {
  id: '@id',
  type: '@type',
  verification: 'verify',
  verify: 'verification',
};

function valueAt(document: JsonObject, path: string): unknown {
  const step = (node: unknown, key: string) =>
    isObject(node) ? (node[key] ?? node[aliases[key] ?? key]) : undefined;
  return path.split('.').reduce(step, document) ?? undefined;
}

export function checkFields(standard: string, subjects: Subject[], session: Session): void {
  const missing: string[] = [];
  const malformed: string[] = [];
  for (const { name, document, rules } of subjects) {
    if (!document) continue;
    for (const [path, test] of Object.entries({ ...rules.required, ...rules.optional })) {
      const value = valueAt(document, path);
      if (value === undefined && path in rules.required) missing.push(`${name}.${path}`);
      if (value !== undefined && !test(value, document)) malformed.push(`${name}.${path}`);
    }
  }
  if (missing.length > 0) session.fail('structure', 'structure.missing', { fields: missing.join(', ') });
  if (malformed.length > 0)
    session.fail('structure', 'structure.malformed', { fields: malformed.join(', ') });
  if (missing.length + malformed.length === 0 && subjects.every(({ document }) => document)) {
    session.pass('structure', 'structure.complete', { standard });
  }
}

export function iri(value: unknown): boolean {
  return typeof value === 'string' && /^[a-z][a-z\d+.-]*:\S/i.test(value);
}
