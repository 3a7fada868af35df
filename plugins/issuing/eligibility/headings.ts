/** What gradebooks call their columns, and which heading a rule's item means. */
import { quote } from '../../content/findings.ts';
import { didYouMean, suggest } from '../../content/suggest.ts';
import { foldHeading } from '../roster/headings.ts';
import type { Row } from '../table/index.ts';
import type { Requirement } from './judge.ts';

// The earlier a heading, the surer.
const headings = {
  id: `student id, student number, student no, sis user id, sis id, id number, user id, learner id, member id, employee id, id,
    numéro d'identification, numéro d'étudiant, numéro étudiant, identifiant, número de id, matrícula, matrikelnummer, id-nummer`,
  login:
    "sis login id, login id, login, username, nom d'utilisateur, nombre de usuario, anmeldename, benutzername",
  // Holds names as a rule, but ids where a file has no other column for them.
  student: 'student, learner, user, étudiant, estudiante, alumno',
  item: `item, grade item, item name, assignment, assignment name, assessment, activity, task, exam, test, quiz,
    élément, évaluation, devoir, activité, épreuve, elemento, tarea, actividad, aufgabe, aktivität, prüfung`,
  points: 'points, score, mark, marks, percent, percentage, puntos, puntuación, punkte, punktzahl',
  letter: 'letter, letter grade, lettre, letra',
  grade: 'grade, value, note, nota, calificación, bewertung',
  outcome: 'result, outcome, status, résultat, statut, resultado, estado, ergebnis',
  date: `graded, graded at, graded on, date graded, grade date, date, datum, fecha, timestamp, date and time, horodateur, marca temporal,
    zeitstempel, submitted, submitted at, submitted on, date submitted, submission date, attempt date, date taken, completed on,
    completed at, date completed, completion date, updated, updated at, modified, last modified, time, when`,
};

type Kind = keyof typeof headings;

const folded = new Map(
  Object.entries(headings).map(([kind, list]) => [kind, list.split(',').map(foldHeading)]),
);

/** Indexes of the columns of these kinds, the surest first. */
export function columnsOf(header: Row | undefined, ...kinds: Kind[]): number[] {
  // "Quiz (501)" is one of Canvas's assignments.
  const texts = (header?.cells ?? []).map(({ text }) =>
    /\(\d+\)$/.test(text) && kinds.includes('item') ? '' : foldHeading(text),
  );
  return kinds
    .flatMap((kind) => folded.get(kind) ?? [])
    .flatMap((known) => texts.flatMap((text, index) => (text === known ? index : [])));
}

/** Without case and accents. Words stay apart, since "Quiz 1.1" is not "Quiz 11". */
export const foldWords = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036F]/g, '')
    .replace(/[^\p{L}\p{M}\p{N}+#%]+/gu, ' ')
    .trim();

// Moodle exports one item in up to three displays, side by side.
const displays = {
  real: /^(real|brut|punkte)$/,
  percentage: /^(percentage|pourcentage|porcentaje|prozent|prozentwert)$/,
  letter: /^(letter|lettre|letra|note|notenstufe)$/,
};
const preferred = {
  points: ['real', 'percentage', 'letter'],
  letter: ['letter', 'real', 'percentage'],
  pass: ['real', 'letter', 'percentage'],
  complete: ['real', 'letter', 'percentage'],
};

// Canvas's assignment number, or a scale. Not "(retake)", which makes it another item.
const hint = /^(%|(out of |max |sur )?\d+( \d+)?( ?(points|pts|%))?|points|pts|score|grade)$/;
const activity = /^(quiz|assignment|lesson|workshop|test|devoir|cuestionario|tarea|aufgabe)\s*:/i;

interface Heading {
  index: number;
  text: string;
  /** What a rule may call it, from the whole heading to the bare name. */
  names: [string, string, string];
  display?: string;
}

function readHeading(text: string, index: number): Heading {
  const [, start = text, bracketed = ''] = /^(.+?)\s*[([]([^()[\]]*)[)\]]$/s.exec(text) ?? [];
  const display = Object.entries(displays).find(([, words]) => words.test(foldWords(bracketed)))?.[0];
  const name = display !== undefined || hint.test(foldWords(bracketed)) ? start : text;
  const bare = display !== undefined || activity.test(name) ? name.replace(/^[^:]*:\s*/, '') : name;
  return { index, text, names: [text, name, bare], display };
}

/** The indexes of the texts that the item may mean. One is what is hoped for. */
export function matchItem({ item, type }: Requirement, texts: string[]): number[] {
  const all = texts.map(readHeading);
  const matching =
    ([0, 1, 2] as const)
      .map((level) =>
        all.filter(({ text, names }) => text !== '' && foldWords(names[level]) === foldWords(item)),
      )
      .find((found) => found.length > 0) ?? [];
  const oneItem = matching.every(({ display, names }) => display && names[1] === matching[0]?.names[1]);
  const best =
    oneItem && preferred[type].find((wanted) => matching.some(({ display }) => display === wanted));
  return matching.filter(({ display }) => !best || display === best).map(({ index }) => index);
}

export function suggestItem(item: string, texts: string[]): string {
  const names = [...new Set(texts.filter(Boolean).map((text, index) => readHeading(text, index).names[2]))];
  const meant = suggest(item, names) ?? names.find((name) => foldWords(name).includes(foldWords(item)));
  const known = names
    .slice(0, 30)
    .map((name) => quote(name))
    .join(', ');
  return didYouMean(meant, `The file has ${known}${names.length > 30 ? ' and more' : ''}.`);
}
