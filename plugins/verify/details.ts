/** Turning a stranger's JSON values into the plain ones that a report shows. */
import { asString, idOf } from '../formats/json.ts';
import { webAddress } from './web-address.ts';

export function textOf(value: unknown): string | undefined {
  const text = asString(value)?.trim();
  return text === '' ? undefined : text;
}

/** For a field that holds text, which unquoted YAML or PHP turns into a number when it is all digits. */
export function textOrNumberOf(value: unknown): string | undefined {
  return typeof value === 'number' ? String(value) : textOf(value);
}

export function linkOf(value: unknown): string | undefined {
  return webAddress(idOf(value));
}

export function imageOf(value: unknown): string | undefined {
  const id = idOf(value);
  return id?.startsWith('data:image/') ? id : webAddress(id);
}

/** The object without its undefined values and empty lists. */
export function withoutBlanks<T extends object>(details: T): Partial<T> {
  const entries = Object.entries(details).filter(
    ([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0),
  );
  return Object.fromEntries(entries) as Partial<T>;
}

/** The same, but undefined where nothing is left. */
export function unlessBlank<T extends object>(details: T): Partial<T> | undefined {
  const kept = withoutBlanks(details);
  return Object.keys(kept).length > 0 ? kept : undefined;
}
