/** Reading JSON that somebody else wrote: nothing is assumed about its shape. */

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** JSON-LD writes a single value without the array around it. */
export function asArray(value: unknown): unknown[] {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? (value as unknown[]) : [value];
}

export function asString(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** A linked node is either its id or an object that has one. */
export function idOf(value: unknown): string | undefined {
  return asString(isObject(value) ? (value.id ?? value['@id']) : value);
}

export function typeOf(node: JsonObject): unknown {
  return node.type ?? node['@type'];
}

/** Whether it is a node with any of these types. */
export function hasType(node: unknown, ...types: string[]): boolean {
  return isObject(node) && types.some((type) => asArray(typeOf(node)).includes(type));
}

/** `JSON.parse` takes any depth, but whatever walks its result, even `JSON.stringify`, runs out of stack. */
const deepest = 500;

function nestsDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => nestsDeeperThan(levels - 1, inner));
}

/** Undefined where the text is not JSON, or is nested too deeply to use. */
export function parseJson(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return nestsDeeperThan(deepest, value) ? undefined : value;
  } catch {
    return undefined;
  }
}
