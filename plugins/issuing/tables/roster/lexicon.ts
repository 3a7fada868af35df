/** Finds known words and phrases in a heading or a cell, in languages with and without spaces. */

export const withoutAccents = (text: string): string =>
  text.normalize('NFKD').replace(/[\u0300-\u036F]/g, '');

/** Without case, accents and punctuation. */
export const plainWords = (text: string): string =>
  withoutAccents(text)
    .normalize()
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

type Reader<Kind> = (text: string) => (Kind | 'number' | 'unknown')[];

function compile<Kind extends string>(lists: Record<Kind, string>): Reader<Kind> {
  const entries = (Object.keys(lists) as Kind[])
    .flatMap((kind) =>
      lists[kind].split(',').map((typed) => ({
        kind,
        phrase: plainWords(typed),
        isStem: typed.endsWith('*'),
        isEnding: typed.trim().startsWith('*'),
      })),
    )
    .sort((a, b) => b.phrase.length - a.phrase.length);
  const kinds = new Map(entries.map(({ phrase, kind }) => [phrase, kind]));
  const stems = entries.filter(({ isStem }) => isStem);
  const endings = entries.filter(({ isEnding }) => isEnding);
  const known = entries.map(({ phrase, isStem }) =>
    isStem ? `${phrase}[a-z]*` : /[a-z]$/.test(phrase) ? `${phrase}(?![a-z])` : phrase,
  );
  const token = new RegExp(`${known.join('|')}|\\d+|[a-z]+|\\S`, 'gu');
  return (text) =>
    (plainWords(text).match(token) ?? []).flatMap((word) => {
      const kind =
        kinds.get(word) ??
        stems.find(({ phrase }) => word.startsWith(phrase))?.kind ??
        endings.find(({ phrase }) => word.endsWith(phrase))?.kind;
      // Hiragana between known words is grammar.
      if (kind ?? /\p{Script=Hiragana}/u.test(word)) return kind ?? [];
      return /\d/.test(word) ? 'number' : 'unknown';
    });
}

/**
 * `lists` are phrases between commas; `attend*` stands for every word that starts so, and `*status` for every
 * compound that ends so. The reader gives the kind of each phrase in a text, preferring the longest.
 */
export function lexicon<Kind extends string>(lists: Record<Kind, string>): Reader<Kind> {
  let read: Reader<Kind> | undefined;
  return (text) => (read ??= compile(lists))(text);
}
