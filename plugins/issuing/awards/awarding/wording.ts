/** Lists inside a sentence, kept short however long the file is. */

export function listOf<Item>(items: Item[], label: (item: Item) => string = String, limit = 10): string {
  const more = items.length - limit;
  return items.slice(0, limit).map(label).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** "row 2", "rows 2, 5", or nothing where the requests came from no file. */
export function listOfRows(rows: (number | undefined)[]): string | undefined {
  const known = rows.filter((row) => row !== undefined);
  return known.length === 0 ? undefined : `${known.length === 1 ? 'row' : 'rows'} ${listOf(known)}`;
}
