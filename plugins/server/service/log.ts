/** The service's log: a line for each event, and never an email address, a token or a code. */
import { ContentError } from '../../storage/index.ts';

export interface Log {
  /** Give it nothing that a visitor sent. */
  note: (text: string) => void;
  /** An error's message may quote a request, so only its kind and its place in the code are written. */
  fault: (during: string, error: unknown) => void;
}

function gistOf(error: unknown): string {
  if (error instanceof ContentError)
    return error.problems.map(({ code, file, line }) => `${code} at ${file}:${line ?? 1}`).join(', ');
  if (!(error instanceof Error)) return 'an unknown error';
  const { code = '' } = error as { code?: string };
  const frames = error.stack?.replace(error.message, '').match(/^ +at .*/gm) ?? [];
  return [`${error.name} ${code}`.trim(), ...frames.slice(0, 6)].join('\n');
}

export function createLog(write: (line: string) => void): Log {
  // Git and mail servers quote email addresses in their answers, and spam filters quote links.
  const note = (text: string): void =>
    write(
      text
        .replace(/[^\s<>"'(/]+@[^\s<>"')]+/g, '[email address]')
        .replace(/\/[\w-]{43}(?![\w-])/g, '/[token]'),
    );
  return { note, fault: (during, error) => note(`Fault during ${during}: ${gistOf(error)}`) };
}
