const mostValues = 20_000;
const mostObjects = 4_000;
const deepest = 48;

/** JSON-LD processing cannot be interrupted, so its work is capped by what goes in. */
export function isTooComplex(json: unknown): boolean {
  let values = 0;
  let objects = 0;
  const exceeds = (value: unknown, depth: number): boolean => {
    if (++values > mostValues || depth > deepest) return true;
    if (typeof value !== 'object' || value === null) return false;
    if (!Array.isArray(value) && ++objects > mostObjects) return true;
    return Object.values(value).some((inner) => exceeds(inner, depth + 1));
  };
  return exceeds(json, 0);
}
