/** What a check found, as a code and values. Only the types of the sentences are used here, so a script can go without them. */
import type { english } from './messages/english.ts';

export type MessageCode = keyof typeof english;

/** Words of ours go in as a finding, never as text, so that they too are translated. */
export type Param = string | number | Finding;

export interface Finding {
  code: MessageCode;
  /** One named `date` is always an ISO 8601 moment, for a page to write in its own language. */
  params: Record<string, Param>;
}

export interface Message extends Finding {
  /** In English. */
  message: string;
  params: Record<string, string | number | Message>;
}

type Placeholders<Sentence> = Sentence extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;

/** A code, followed by exactly the values that its sentence needs. */
export type FindingArguments = {
  [Code in MessageCode]: [Placeholders<(typeof english)[Code]>] extends [never]
    ? [code: Code]
    : [code: Code, params: Record<Placeholders<(typeof english)[Code]>, Param>];
}[MessageCode];

export function findingOf(...[code, params]: FindingArguments): Finding {
  return { code, params: params ?? {} };
}

/** A check that is not recorded at once, since another key or proof may do better. */
export interface Outcome {
  status: 'passed' | 'failed' | 'undetermined';
  finding: Finding;
}

export function outcome(status: Outcome['status'], ...args: FindingArguments): Outcome {
  return { status, finding: findingOf(...args) };
}

/** In place of something that could not be fetched or used. */
export interface Unavailable {
  problem: Finding;
}

export function unavailable(...args: FindingArguments): Unavailable {
  return { problem: findingOf(...args) };
}

export function fill(sentence: string, params: Finding['params'], write: (value: Param) => string): string {
  return sentence.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = Object.hasOwn(params, name) ? params[name] : undefined;
    return value === undefined ? placeholder : write(value);
  });
}
