/** Holds one grade against one requirement. What cannot be read never passes. */
import type { Badge } from '../../content/catalog.ts';
import { quote } from '../../content/findings.ts';
import { letterRank } from '../../formats/grades.ts';
import type { Cell } from '../table/index.ts';
import { foldWords } from './headings.ts';
import { scoreReader, type Score } from './numbers.ts';

export type Requirement = Badge['requirements'][number];

export interface Shortfall {
  code: 'no-grade' | 'excused' | 'unreadable' | 'not-met' | 'pathway' | 'not-in-gradebook' | 'no-address';
  item?: string;
  message: string;
}

type Verdict = Omit<Shortfall, 'item'> | undefined;

const comparisons = {
  gte: { words: 'at least', holds: (a: number, b: number) => a >= b },
  gt: { words: 'more than', holds: (a: number, b: number) => a > b },
  eq: { words: 'exactly', holds: (a: number, b: number) => a === b },
  lte: { words: 'at most', holds: (a: number, b: number) => a <= b },
  lt: { words: 'less than', holds: (a: number, b: number) => a < b },
};

type Bounds<T> = Partial<Record<keyof typeof comparisons, T>>;

const wordsIn = (list: string): Set<string> => new Set(list.split(',').map(foldWords));

// Canvas has one pair of words for both, so either serves either type.
const met = wordsIn(`pass, passed, p, complete, completed, done, finished, satisfactory, yes, y, true,
  completed (achieved pass grade), réussi, réussie, réussite, validé, validée, admis, admise, acquis, terminé, terminée, achevé,
  complet, complété, fait, oui, vrai, aprobado, aprobada, apto, apta, superado, completo, completa, completado, completada,
  finalizado, terminado, hecho, sí, verdadero, bestanden, abgeschlossen, erledigt, vollständig, fertig, ja, wahr`);
const unmet =
  wordsIn(`fail, failed, f, incomplete, unsatisfactory, missing, absent, in progress, no, n, false, échec, échoué,
  ajourné, incomplet, non, faux, suspenso, reprobado, incompleto, falso, durchgefallen, unvollständig, nein, falsch`);

const unreadable = (shown: string, why: string): Verdict => ({
  code: 'unreadable',
  message: `${quote(shown)} ${why}`,
});

function compare<T extends number | string>(
  value: number,
  shown: string,
  bounds: Bounds<T>,
  rank: (bound: T) => number | undefined,
): Verdict {
  const missed = Object.entries(comparisons).flatMap(([name, { words, holds }]) => {
    const bound = bounds[name as keyof typeof comparisons];
    return bound === undefined || holds(value, rank(bound) ?? NaN) ? [] : `${words} ${bound}`;
  });
  return missed.length === 0
    ? undefined
    : { code: 'not-met', message: `has ${shown}, needs ${missed.join(' and ')}` };
}

function judgePoints({ text, stored }: Cell, { values, outOf }: Score, bounds: Bounds<number>): Verdict {
  if (values.length === 0) return unreadable(text, 'is not a number');
  if (outOf !== undefined && Object.values(bounds).some((bound) => bound > outOf))
    return unreadable(text, 'is on another scale than the rule; write it as a percentage');
  const shown = stored ? `${values.join()}${stored === 'percentage' ? '%' : ''}` : text;
  const verdicts = values.map((value) => compare(value, shown, bounds, Number));
  return new Set(verdicts.map(Boolean)).size === 1
    ? verdicts[0]
    : unreadable(
        text,
        `could be ${values.join(' or ')}; write it without a thousands mark, or with two decimals`,
      );
}

function judgeWord(text: string, type: 'pass' | 'complete'): Verdict {
  const words = foldWords(text);
  // "Pass?" is a doubt, which folding would hide.
  if ((met.has(words) && !text.includes('?')) || /^[✓✔✅☑]\uFE0F?$/u.test(text)) return undefined;
  return unmet.has(words) || /^(not|non|no|nicht|pas) /.test(words)
    ? { code: 'not-met', message: `has ${quote(text)}, needs ${type}` }
    : unreadable(text, `is not a known word for ${type}`);
}

/** `column` is every grade of the item, and `possible` its full marks where the gradebook states them. */
export function judgeFor(
  requirement: Requirement,
  column: Cell[],
  possible?: Cell,
): (cell?: Cell) => Shortfall | undefined {
  const readScore = scoreReader(possible ? [...column, possible] : column);
  const isTicked = column.every((cell) =>
    readScore(cell).values.every((value) => value === 0 || value === 1),
  );
  const fullMarks = possible ? readScore(possible).values[0] : isTicked ? 1 : undefined;

  function judge(cell?: Cell): Verdict {
    if (!cell || /^[-–—]*$/.test(cell.text)) return { code: 'no-grade', message: 'no grade' };
    const { text } = cell;
    if (/^(ex|excused)$/i.test(text)) return { code: 'excused', message: 'excused, so no grade' };
    if (requirement.type === 'points') return judgePoints(cell, readScore(cell), requirement.bounds);
    if (requirement.type === 'letter') {
      const rank = letterRank(text);
      return rank === undefined
        ? unreadable(text, 'is not a letter grade')
        : compare(rank, text, requirement.bounds, letterRank);
    }
    const [score] = readScore(cell).values;
    if (score === 0) return { code: 'not-met', message: `has ${text}, needs ${requirement.type}` };
    return score !== undefined && score === fullMarks ? undefined : judgeWord(text, requirement.type);
  }

  return (cell) => {
    const verdict = judge(cell);
    return verdict && { ...verdict, item: requirement.item };
  };
}
