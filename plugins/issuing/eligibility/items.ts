/** Which heading a rule's item means. Each exporter wraps an item's name in its own way. */
import { didYouMean, suggest } from '../../content/values/index.ts';
import { quote } from '../../storage/index.ts';
import type { Requirement } from './judge.ts';
import { foldWords, oneOf } from './words.ts';

/** Moodle and Brightspace export one item in several displays, side by side. */
type Display = 'real' | 'percentage' | 'letter' | 'symbol' | 'numerator';

export interface Item {
  /** What a rule may call it besides the whole heading: a longer name, then the bare one. */
  names: [string, string];
  display?: Display;
  /** As the heading writes them. */
  fullMarks?: string;
}

const preferred: Record<Requirement['type'], Display[]> = {
  points: ['real', 'numerator', 'percentage', 'symbol', 'letter'],
  letter: ['letter', 'symbol', 'real', 'numerator', 'percentage'],
  pass: ['symbol', 'real', 'letter', 'numerator', 'percentage'],
  complete: ['symbol', 'real', 'letter', 'numerator', 'percentage'],
};

/** `Final exam [Total Pts: 100 Score] |1002`. The bracket may be in any language where the column's id follows. */
function blackboard(text: string): Item | undefined {
  const [, start = text, id] = /^(.+?)\s*\|\s*(\d+)$/s.exec(text) ?? [];
  const [, name, label = '', scale = ''] = /^(.+?)\s*\[([^[\]:]+):([^[\]]*)\]$/s.exec(start) ?? [];
  if (name === undefined || (id === undefined && !/^total pts$/i.test(label))) return undefined;
  // A percentage is not out of the item's points.
  const fullMarks = /percent|pourcent|porcent|prozent/i.test(scale)
    ? '100'
    : /\d([\d.,]*\d)?/.exec(scale)?.[0];
  return { names: [start, name], fullMarks };
}

// Not "Weighted Grade": that is the item's share of the final grade, so a rule must ask for it by name.
const brightspaceDisplays: [RegExp, Display][] = [
  [/ (points|formula) grade$/i, 'real'],
  [/ (scheme symbol|grade symbol|text grade)$/i, 'symbol'],
  [/( subtotal)? numerator$/i, 'numerator'],
];

/** `Final exam Points Grade <Numeric MaxPoints:100 Weight:30>` */
function brightspace(text: string): Item | undefined {
  const [, name = text, details] = /^(.+?)\s*<(\p{L}.*)>$/su.exec(text) ?? [];
  const [suffix, display] = brightspaceDisplays.find(([pattern]) => pattern.test(name)) ?? [];
  if (details === undefined && !suffix) return undefined;
  const fullMarks = display === 'real' ? /MaxPoints:([\d.,]+)/.exec(details ?? '')?.[1] : undefined;
  return { names: [name, suffix ? name.replace(suffix, '') : name], display, fullMarks };
}

const moodleDisplays: [(text: string) => boolean, Display][] = [
  [oneOf('real, brut, punkte, punteggio, reëel, 実データ'), 'real'],
  [
    oneOf(`percentage, pourcentage, porcentaje, prozent, prozentwert, prozentsatz, percentagem, porcentagem, percentuale,
      パーセンテージ`),
    'percentage',
  ],
  [oneOf('letter, lettre, letra, note, notenstufe, nota alfabética, graduatoria letterale, 文字'), 'letter'],
];

/** `Grade/10.00` in Moodle's report of a quiz's attempts. Without decimals it could be a day, as in `Quiz 4/5`. */
function moodleQuiz(text: string): Item | undefined {
  const [, name, fullMarks] = /^(\D+?|.+?(?=\s*\/\d+[.,]\d))\s*\/\s*(\d+(?:[.,]\d+)?)$/s.exec(text) ?? [];
  return name === undefined ? undefined : { names: [name, name], fullMarks };
}

// Canvas's assignment number, or a scale. Not "(retake)", which makes it another item.
const hint = /^(%|(out of |max |sur )?\d+( \d+)?( ?(points|pts|%))?|points|pts|score|grade)$/;
const activity = /^(quiz|assignment|lesson|workshop|test|devoir|cuestionario|tarea|aufgabe)\s*:/i;

/** Moodle's `Quiz: Final exam (Real)`, Canvas's `Final exam (12345)`, or the name alone. */
function bracketed(text: string): Item {
  const [, start = text, inside = ''] = /^(.+?)\s*[([]([^()[\]]*)[)\]]$/s.exec(text) ?? [];
  const display = moodleDisplays.find(([isIt]) => isIt(inside))?.[1];
  const name = display !== undefined || hint.test(foldWords(inside)) ? start : text;
  const bare = display !== undefined || activity.test(name) ? name.replace(/^[^:：]*[:：]\s*/, '') : name;
  return { names: [name, bare], display };
}

export const readItem = (text: string): Item =>
  blackboard(text) ?? brightspace(text) ?? moodleQuiz(text) ?? bracketed(text);

/** The indexes of the texts that the item may mean. One is what is hoped for. */
export function matchItem({ item, type }: Requirement, texts: string[]): number[] {
  const wanted = foldWords(item);
  // Sakai heads the comments on an item with its name after a star.
  const isComments = (text: string): boolean =>
    text.startsWith('* ') && texts.some((other) => other.startsWith(text.slice(2)));
  const all = texts.flatMap((text, index) =>
    text === '' || isComments(text) ? [] : { index, text, ...readItem(text) },
  );
  const matching =
    [
      all.filter(({ text }) => foldWords(text) === wanted),
      all.filter(({ names }) => foldWords(names[0]) === wanted),
      all.filter(({ names }) => foldWords(names[1]) === wanted),
    ].find((found) => found.length > 0) ?? [];
  // A quiz and an assignment of one name are two items, whatever their displays.
  const stems = new Set(matching.map(({ text, names }) => (brightspace(text) ? names[1] : names[0])));
  const best =
    stems.size === 1 &&
    matching.every(({ display }) => display) &&
    preferred[type].find((wanted) => matching.some(({ display }) => display === wanted));
  return matching.filter(({ display }) => !best || display === best).map(({ index }) => index);
}

export function suggestItem(item: string, texts: string[]): string {
  const names = [...new Set(texts.filter(Boolean).map((text) => readItem(text).names[1]))];
  const meant = suggest(item, names) ?? names.find((name) => foldWords(name).includes(foldWords(item)));
  const known = names.slice(0, 30).map(quote).join(', ');
  return didYouMean(meant, `The file has ${known}${names.length > 30 ? ' and more' : ''}.`);
}
