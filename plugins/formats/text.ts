/** "1 badge", "2 badges": for the command's own English, never for pages. */
export function count(number: number, singular: string, plural = `${singular}s`): string {
  return `${number} ${number === 1 ? singular : plural}`;
}
