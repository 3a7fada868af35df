/** A badge's hours and credits, as people type them. `1,200` is refused, since it could be 1.2 or 1200. */

const toNumber = (digits: string): number => Number(digits.replace(',', '.'));

export function parseHours(text: string): number | undefined {
  const digits = /^(\d{1,6}|\d{0,6}[.,]\d{1,2})\s*(h|hrs?|hours?)?$/i.exec(text)?.[1];
  return digits === undefined ? undefined : toNumber(digits);
}

/** The bare word "credits" is no unit: pages supply it in their own language. */
export function parseCredits(text: string): { credits: number; creditUnit?: string } | undefined {
  const [, digits, unit] =
    /^(\d{1,6}|\d{0,6}(?:,\d\d?|\.\d{1,4}))\s*(\p{L}[\p{L}\p{M} .-]{0,39})?$/u.exec(text) ?? [];
  if (digits === undefined) return undefined;
  return { credits: toNumber(digits), creditUnit: /^credits?$/i.test(unit ?? '') ? undefined : unit };
}
