/** New YAML, each value on one line so that it fits wherever it is put. */
import { isObject } from '../../formats/json.ts';

const plainInBlock = /^[\p{L}\p{N}](?:[\p{L}\p{M}\p{N} .,'()@/?&=%+_-]|:(?=\w))*(?<! )$/u;
const plainInFlow = /^[\p{L}\p{N}][\p{L}\p{M}\p{N} .@_-]*(?<! )$/u;
// Our loader reads these as text, but an editor's YAML support would not.
const typed = /^(null|true|false|yes|no|\d[\d.e_+-]*|0[xob][\da-f]+)$/i;

function printText(text: string, inFlow: boolean): string {
  if ((inFlow ? plainInFlow : plainInBlock).test(text) && !typed.test(text)) return text;
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(/[\x7F-\x9F\u2028\u2029\uFEFF]/g, escape);
}

export function printPairs(values: Record<string, unknown>, inFlow: boolean): string[] {
  return Object.entries(values).map(
    ([key, value]) => `${printText(key, inFlow)}: ${printValue(value, inFlow)}`,
  );
}

export function printValue(value: unknown, inFlow = true): string {
  if (typeof value === 'string') return printText(value, inFlow);
  if (Array.isArray(value)) return `[${value.map((item) => printValue(item)).join(', ')}]`;
  return isObject(value) ? `{ ${printPairs(value, true).join(', ')} }` : String(value);
}
