/** What a command declares, and how its arguments are read and its help is written from that, and how it answers. */
import { parseArgs, type ParseArgsConfig } from 'node:util';
import type { Workspace } from '../storage/index.ts';
import { UsageError } from '../storage/problems.ts';

export const exit = { done: 0, problems: 1, usage: 2, undetermined: 3 } as const;

interface Flag {
  help: string;
  /** What the value is called in the help; a flag without one is a switch. */
  value?: string;
  multiple?: true;
  /** The value where the flag is given without one. */
  implied?: string;
}

type Flags = Record<string, Flag>;

export type Values<F extends Flags> = {
  [Name in keyof F]: F[Name] extends { multiple: true }
    ? string[]
    : F[Name] extends { value: string }
      ? string | undefined
      : boolean;
};

interface Definition<F extends Flags> {
  /** What follows the command's name: `<badge> [email]`. Its brackets say how many arguments are allowed. */
  operands?: string;
  /** Shown by `--help`, below the summary. */
  details?: string;
  flags: F;
  /** Resolves to the exit status. */
  run(flags: Values<F>, operands: string[]): number | Promise<number>;
}

export type Command = (name: string, summary: string, args: string[]) => Promise<number>;

export const jsonFlag = { json: { help: 'Print the result as JSON' } } as const;

export const contentFlag = {
  content: { value: 'DIR', help: "The site's content folder, if it is not content/" },
} as const;

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2));
}

/** Ends a command that lists or shows something, which is then all of its JSON. */
export function show(json: boolean, value: unknown, words: string, status: number = exit.done): number {
  if (json) printJson(value);
  else console.log(words);
  return status;
}

/** Ends a command that did its work, or all of it that could be done. */
export const answer = (json: boolean, result: object, words: string, ok = true): number =>
  show(json, { ok, ...result }, words, ok ? exit.done : exit.problems);

export function twoColumns(rows: (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

function help(name: string, summary: string, { operands, details, flags }: Definition<Flags>): string {
  const rows = Object.entries<Flag>({ ...flags, help: { help: 'Show this text' } }).map(
    ([flag, { value, implied, help }]) =>
      [[`--${flag}`, implied ? `[${value}]` : value].filter(Boolean).join(' '), help] as const,
  );
  const usage = ['Usage: badgewright', name, operands, '[options]'].filter(Boolean).join(' ');
  return [usage, `${summary}.`, details, `Options:\n${twoColumns(rows)}`].filter(Boolean).join('\n\n');
}

function withImpliedValues(args: string[], flags: Flags): string[] {
  return args.map((arg, index) => {
    const implied = arg.startsWith('--') ? flags[arg.slice(2)]?.implied : undefined;
    return implied && (args[index + 1] ?? '--').startsWith('--') ? `${arg}=${implied}` : arg;
  });
}

function parse(args: string[], flags: Flags): ReturnType<typeof parseArgs> {
  const options: ParseArgsConfig['options'] = {};
  for (const [name, { value, multiple }] of Object.entries(flags)) {
    if (!value) options[name] = { type: 'boolean', default: false };
    else options[name] = multiple ? { type: 'string', multiple, default: [] } : { type: 'string' };
  }
  try {
    return parseArgs({ args: withImpliedValues(args, flags), options, allowPositionals: true });
  } catch (error) {
    // Node's first sentence names the flag; the rest is about its own syntax.
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0] ?? ''}.`);
  }
}

export function defineCommand<const F extends Flags>(definition: Definition<F>): Command {
  return async (name, summary, args) => {
    if (args.includes('--help') || args.includes('-h')) {
      console.log(help(name, summary, definition));
      return exit.done;
    }
    const { values, positionals } = parse(args, definition.flags);
    const slots = definition.operands?.match(/<[^>]+>|\[[^\]]+]/g) ?? [];
    const missing = slots[positionals.length];
    if (missing?.startsWith('<')) throw new UsageError(`Missing ${missing}.`);
    const extra = positionals[slots.length];
    if (extra !== undefined && !definition.operands?.includes('...')) {
      throw new UsageError(`Unexpected argument "${extra}". Put quotes around a value that has spaces.`);
    }
    return definition.run(values as Values<F>, positionals);
  };
}

interface SiteDefinition<F extends Flags> extends Omit<Definition<F>, 'run'> {
  /** The command also works where there is no site. */
  siteIsOptional?: true;
  run(flags: Values<F>, operands: string[], workspace: Workspace): Promise<number>;
}

/** A command that works on the site in the current folder, and so takes `--content`. */
export function defineSiteCommand<const F extends Flags>(definition: SiteDefinition<F>): Command {
  return defineCommand<Flags>({
    ...definition,
    flags: { ...definition.flags, ...contentFlag },
    async run({ content, ...flags }, operands) {
      // Loaded late, so that `--help` stays quick.
      const { openWorkspace, refuseMisplacedSite, rememberContent } = await import('../storage/index.ts');
      const { printNote } = await import('./output.ts');
      const folder = content as unknown as string | undefined;
      if (folder === '') throw new UsageError('--content needs a folder.');
      const site = openWorkspace({
        root: process.cwd(),
        content: folder,
        env: process.env,
        onWait: printNote,
      });
      if (!definition.siteIsOptional) refuseMisplacedSite(site);
      if (folder) rememberContent(site);
      return definition.run(flags as Values<F>, operands, site);
    },
  });
}
