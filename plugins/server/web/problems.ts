/** The library's problems, in words for someone who runs no commands. */
import { ContentError, formatPlace, UsageError, type Problem } from '../../storage/index.ts';
import { served } from './served.ts';
import { optionalText, t } from './words.ts';

export interface ProblemView extends Partial<Problem> {
  message: string;
  /** The file and line, where the problem has them. */
  place?: string;
  /** The name of the form's field that it stands at. */
  field?: string;
}

const NAMES_A_COMMAND = /\b(badgewright|npx|npm|git) [a-z]|(^|[\s"(])--[a-z]/;

export function withoutCommands(text: string): string {
  const sentences = text.split(/(?<=[.?]"?) (?=[A-Z])|\n/);
  return sentences.filter((sentence) => !NAMES_A_COMMAND.test(sentence)).join(' ');
}

/** `problems.<code>.message` and `.remedy` in the string files replace the library's words. */
export function problemView(problem: Problem): ProblemView {
  const own = (part: string) => optionalText(`problems.${problem.code}.${part}`, { ...problem });
  return {
    ...problem,
    place: formatPlace(problem),
    message: own('message') ?? problem.message,
    remedy: own('remedy') ?? withoutCommands(problem.remedy),
  };
}

/**
 * Puts a form's refusals at their fields, which `fields` gives by code where the problem names none.
 * `<words>.<code>`, or `<words>.<field>` for one without a code, replaces all that the library said.
 */
export function atFields(
  problems: ProblemView[],
  words: string,
  fields: Record<string, string> = {},
): ProblemView[] {
  return problems.map((problem) => {
    // One with a line is a fault of the content, and not of the form.
    if (problem.line !== undefined) return problem;
    const field = problem.field ?? fields[problem.code ?? ''];
    const message = optionalText(`${words}.${problem.code ?? field ?? ''}`);
    if (message !== undefined) return { field, message };
    return field ? { field, message: withoutCommands(problem.message) || problem.message } : problem;
  });
}

/** Undefined for an error that is a fault of ours. */
export function problemsOf(error: unknown): ProblemView[] | undefined {
  const outage = served()?.outageIn(error);
  if (outage) return [outage];
  if (error instanceof ContentError) return error.problems.map(problemView);
  if (error instanceof UsageError)
    return [{ message: error.message.replace(/^--[\w-]+/, t('studio.thisField')), field: error.option }];
  if (error instanceof Error && 'syscall' in error)
    return [{ message: error.message, remedy: t('studio.diskRemedy') }];
  return undefined;
}

export type Attempt<T> = { value: T; problems?: undefined } | { value?: undefined; problems: ProblemView[] };

/** For a form that shows itself again, with what was typed, when the library refuses. */
export async function attempt<T>(work: () => T | Promise<T>): Promise<Attempt<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    const problems = problemsOf(error);
    if (!problems) throw error;
    return { problems };
  }
}
