/** Holding documents against a table of the fields that a standard requires and allows. */
import { asArray, idOf, isObject, type JsonObject } from '../../formats/json.ts';
import type { Session } from '../session.ts';
import { webAddress } from '../web-address.ts';
import { parseLooseDate, parseNumericDate } from './dates.ts';

export type Test = (value: unknown, document: JsonObject) => boolean;

/**
 * What a missing or misshapen field means. `warning`: the issuer's harmless slip. `undetermined`: it leaves something
 * that matters unknown, as an unreadable expiry does. `failed`: the document is too broken to read.
 */
export type Severity = 'warning' | 'undetermined' | 'failed';

export interface Rules {
  /** Tests by dotted path. */
  required: Record<string, Test>;
  optional: Record<string, Test>;
  /** By dotted path, with `*` for all other fields. Default: `failed`. */
  severity?: Record<string, Severity>;
}

export interface Subject {
  name: string;
  /** Undefined if it could not be fetched, which has had its own check. */
  document: JsonObject | undefined;
  rules: Rules;
}

export const text = (value: unknown): value is string => typeof value === 'string';
export const iri = (value: unknown): boolean => text(value) && /^[a-z][a-z\d+.-]*:\S/i.test(value);
export const link = (value: unknown): boolean => iri(idOf(value));
export const url = (value: unknown): boolean => webAddress(value) !== undefined;
export const looseDate = (value: unknown): boolean => parseLooseDate(value) !== undefined;
export const numericDate = (value: unknown): boolean => parseNumericDate(value) !== undefined;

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

interface Fault {
  field: string;
  kind: 'missing' | 'malformed';
  severity: Severity;
}

function faultsIn({ name, document, rules }: Subject): Fault[] {
  if (!document) return [];
  return Object.entries({ ...rules.required, ...rules.optional }).flatMap(([path, test]) => {
    const value = valueAt(document, path);
    if (value === undefined ? !(path in rules.required) : test(value, document)) return [];
    return {
      field: `${name}.${path}`,
      kind: value === undefined ? 'missing' : 'malformed',
      severity: rules.severity?.[path] ?? rules.severity?.['*'] ?? 'failed',
    };
  });
}

/** A slip can be a warning because other checks, never this one, show who made the document. */
export function checkFields(standard: string, subjects: Subject[], session: Session): void {
  const faults = subjects.flatMap(faultsIn);
  const fieldsWith = (severity: Severity, kind?: Fault['kind']) =>
    faults
      .filter((fault) => fault.severity === severity && fault.kind === (kind ?? fault.kind))
      .map(({ field }) => field)
      .join(', ');

  for (const kind of ['missing', 'malformed'] as const) {
    const [broken, slips] = [fieldsWith('failed', kind), fieldsWith('warning', kind)];
    if (broken) session.fail('structure', `structure.${kind}`, { fields: broken });
    if (slips) session.warn(`structure.slip-${kind}`, { standard, fields: slips });
  }
  const unknown = fieldsWith('undetermined');
  if (unknown) session.undetermined('structure', 'structure.unreadable', { fields: unknown });

  if (!subjects.every(({ document }) => document)) return;
  if (faults.length === 0) session.pass('structure', 'structure.complete', { standard });
  else if (faults.every(({ severity }) => severity === 'warning'))
    session.pass('structure', 'structure.sufficient');
}
