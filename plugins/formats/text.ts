/** "1 badge", "2 badges": for the command's own English, never for pages. */
export function count(number: number, singular: string, plural = `${singular}s`): string {
  return `${number} ${number === 1 ? singular : plural}`;
}

/** By code unit, so that no locale plays a part. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
