/** A running regular expression cannot be stopped, so its cost is bounded before it starts. */

/** The validator compiles in Unicode mode, which refuses needless escapes such as the `\-` in the standard's schemas. */
export function forUnicodeMode(pattern: string): string {
  return pattern.replace(/\\(.)/gsu, (escape, character: string) =>
    /[a-z\d^$\\.*+?()[\]{}|/]/i.test(character) ? escape : `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}

/** A group's opening, an escape, a class or one character, and then its quantifier. */
const token =
  /(\((?:\?(?:[=!]|<[=!]|<[^>]*>|[a-z-]*:))?|\\[pPu]\{[^}]*\}|\\u[\da-fA-F]{4}|\\x..|\\c.|\\.|\[(?:\\.|[^\]\\])*\]|.)(?:([*+?]|\{\d+,?\d*\})\??)?/gsu;

interface Group {
  /** In how many ways its finished alternatives can match, and the one being read. */
  finished: number;
  ways: number;
  tokens: { atom: string; quantifier?: string }[];
}

/** An upper estimate of the steps that backtracking takes on a text of this length. Throws if it is no pattern. */
export function worstCaseSteps(pattern: string, length: number): number {
  new RegExp(pattern, 'u');
  const open: Group[] = [];
  let group: Group = { finished: 0, ways: 1, tokens: [] };
  for (const [, atom = '', quantifier] of pattern.matchAll(token)) {
    const outer = atom === ')' ? open.pop() : undefined;
    if (outer) {
      outer.ways *= waysOfGroup(group, quantifier, length);
      group = outer;
      continue;
    }
    group.tokens.push({ atom, quantifier });
    if (atom.startsWith('(')) {
      open.push(group);
      group = { finished: 0, ways: 1, tokens: [] };
    } else if (atom === '|') {
      group.finished += group.ways;
      group.ways = 1;
    } else {
      // Comparing a back-reference can take the whole text.
      group.ways *= repeats(quantifier, length).choices * (/^\\[1-9k]/.test(atom) ? length + 1 : 1);
    }
  }
  const starts = pattern.startsWith('^') && group.finished === 0 ? 1 : length + 1;
  return starts * (group.finished + group.ways) * pattern.length;
}

function repeats(quantifier = '{1}', length: number): { least: number; most: number; choices: number } {
  const range = { '*': '{0,}', '+': '{1,}', '?': '{0,1}' }[quantifier] ?? quantifier;
  const [from = '', to = from] = range.slice(1, -1).split(',');
  const least = Number(from);
  const most = Math.max(least, Math.min(to === '' ? Infinity : Number(to), length));
  return { least, most, choices: most - least + 1 };
}

function waysOfGroup(group: Group, quantifier: string | undefined, length: number): number {
  const { least, most, choices } = repeats(quantifier, length);
  const ways = group.finished + group.ways;
  const rounds = Math.max(least, 1) * choices;
  return rounds * (isDelimited(group) ? ways : ways ** most);
}

/** As in `(-[a-z]+)*`: a mark that the rest cannot match starts or ends each round, so a text divides in one way only. */
function isDelimited({ tokens }: Group): boolean {
  if (tokens.length !== 2 || tokens.some(({ atom }) => /^([(|^$]|\\[\dkbB])/.test(atom))) return false;
  const [mark, rest] = tokens[0]?.quantifier ? [...tokens].reverse() : tokens;
  if (!mark || !rest || mark.quantifier || !/^([^.]|\\\W)$/.test(mark.atom)) return false;
  return !new RegExp(rest.atom, 'u').test(mark.atom.slice(-1));
}
