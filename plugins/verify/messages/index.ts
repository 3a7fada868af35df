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
import { cwtMessages } from './cwt.ts';
import { mdocMessages } from './mdoc.ts';
import { qrMessages } from './qr.ts';
import { ob2Messages } from './ob2.ts';
import { ruleMessages } from './rule.ts';

export const english = {
  ...inputMessages,
  ...fetchMessages,
  ...awardMessages,
  ...ob2Messages,
  ...qrMessages,
  ...mdocMessages,
  ...cwtMessages,
  ...proofMessages,
  ...credentialMessages,
  ...presentationMessages,
  ...legacyMessages,
  ...signedMessages,
  ...hBadgeMessages,
  ...extensionMessages,
  ...endorsementMessages,
  ...ruleMessages,
};

export type MessageCode = keyof typeof english;

/** Words of ours go in as a message, never as text, so that they too are translated. */
export type Param = string | number | Message;

/** One named `date` is always an ISO 8601 moment, for a page to write in its own language. */
export type Params = Record<string, Param>;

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
export type MessageArguments = {
  [Code in MessageCode]: [Placeholders<(typeof english)[Code]>] extends [never]
    ? [code: Code]
    : [code: Code, params: Record<Placeholders<(typeof english)[Code]>, Param>];
}[MessageCode];

const inEnglish = (value: Param) => (typeof value === 'object' ? value.message : String(value));

export function fill(sentence: string, params: Params, write = inEnglish): string {
  return sentence.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = params[name];
    return value === undefined ? placeholder : write(value);
  });
}

export function message(...[code, params]: MessageArguments): Message {
  return { message: fill(english[code], params ?? {}), code, params: params ?? {} };
}
