/** What is wrong with an issuer's files, where, and how to mend it. */

export interface Place {
  /** Relative to the site's root, with forward slashes. */
  file: string;
  /** From 1. May be a getter, since finding a line can mean parsing the file again: spread `pinpoint(place)`. */
  readonly line?: number;
}

export interface Problem extends Place {
  /** Stable, in kebab-case, for programs. */
  code: string;
  message: string;
  /** In English, and in the commands' terms. `options` and `actions` say the same to a program. */
  remedy: string;
  /** Each is a way to settle it, by adding these to the options of the same call. `null` is a value to ask for. */
  options?: Record<string, unknown>[];
  /** Each is another function of the library that helps, with the arguments that are known. */
  actions?: { name: string; [argument: string]: unknown }[];
}

export function pinpoint({ file, line }: Place): Place {
  return { file, line };
}

export function formatPlace({ file, line }: Place): string {
  return line === undefined ? file : `${file}:${line}`;
}

/**
 * A problem as the commands print it: its place and message, and below them the remedy.
 *
 * @example
 * const lines = (await check(workspace)).warnings.map(formatProblem);
 */
export function formatProblem(problem: Problem): string {
  return `${formatPlace(problem)}: ${problem.message}\n  ${problem.remedy.replaceAll('\n', '\n  ')}`;
}

/** The issuer has something to mend. Shown as its message alone, with exit status 1. */
export class ContentError extends Error {
  override name = 'ContentError';
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    const count = problems.length === 1 ? '1 problem' : `${problems.length} problems`;
    super(`${problems.map(formatProblem).join('\n\n')}\n\n${count} found. Nothing was changed.`);
    this.problems = problems;
  }
}

/** The call itself is wrong, whatever the site holds. Exit status 2. */
export class UsageError extends Error {
  override name = 'UsageError';
  /** The option, or the variable of the environment, to change. */
  readonly option?: string;

  constructor(message: string, option?: string) {
    super(message);
    this.option = option;
  }
}

/** The error to throw for one problem. */
export const refusal = (problem: Problem): ContentError => new ContentError([problem]);

/** A value as a message shows it: quoted, on one line and short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 79)}…` : text);
}

export type Finding = Omit<Problem, keyof Place>;
