/** Every sentence that a report can hold. Pages translate by code, so a released code keeps its meaning. */
import { awardMessages } from './award.ts';
import { fetchMessages } from './fetch.ts';
import { inputMessages } from './input.ts';
import { legacyMessages } from './legacy.ts';
import { signedMessages } from './signed.ts';
import { hBadgeMessages } from './h-badge.ts';
import { extensionMessages } from './extension.ts';
import { endorsementMessages } from './endorsement.ts';
import { proofMessages } from './proof.ts';
import { credentialMessages } from './credential.ts';
import { presentationMessages } from './presentation.ts';
import { ob2Messages } from './ob2.ts';

export const english = {
  ...inputMessages,
  ...fetchMessages,
  ...awardMessages,
  ...ob2Messages,
  ...proofMessages,
  ...credentialMessages,
  ...presentationMessages,
  ...legacyMessages,
  ...signedMessages,
  ...hBadgeMessages,
  ...extensionMessages,
  ...endorsementMessages,
};

export type MessageCode = keyof typeof english;

/** One named `date` is always an ISO 8601 moment, for a page to write in its own language. */
export type Params = Record<string, string | number>;

export interface Message {
  /** In English. */
  message: string;
  code: MessageCode;
  params: Params;
}

type Placeholders<Sentence> = Sentence extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;

/** A code, followed by exactly the values that its sentence needs. */
export type Said = {
  [Code in MessageCode]: [Placeholders<(typeof english)[Code]>] extends [never]
    ? [code: Code]
    : [code: Code, params: Record<Placeholders<(typeof english)[Code]>, string | number>];
}[MessageCode];

export function fill(sentence: string, params: Params): string {
  return sentence.replace(/\{(\w+)\}/g, (placeholder, name: string) => String(params[name] ?? placeholder));
}

export function message(...[code, params]: Said): Message {
  return { message: fill(english[code], params ?? {}), code, params: params ?? {} };
}
