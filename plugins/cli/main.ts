#!/usr/bin/env node
import { createRequire } from 'node:module';
import { ContentError, UsageError } from '../storage/problems.ts';
import { exit, printJson, twoColumns } from './command.ts';
import { commands } from './commands.ts';

const summariesOf = (names: string[]): string =>
  twoColumns(names.map((name) => [name, commands[name]?.summary ?? '']));

const overview = `Usage: badgewright <command> [options]

Issues, shows and verifies Open Badges as a static site. Works on the site in the current folder.

${summariesOf(Object.keys(commands))}

"badgewright <command> --help" says more.
Exit status: 0 done or valid, 1 problems or not valid, 2 wrong usage, 3 undetermined.`;

/** A command's name may be two words, such as `keys new`. */
function commandNamedBy(args: string[]): string | undefined {
  return [args.slice(0, 2).join(' '), args[0] ?? ''].find((name) => Object.hasOwn(commands, name));
}

async function unknownCommand(args: string[]): Promise<number> {
  const [word = ''] = args;
  const group = Object.keys(commands).filter((name) => name.startsWith(`${word} `));
  if (group.length === 0) {
    const { closest } = await import('fastest-levenshtein');
    throw new UsageError(
      `Unknown command "${word}". Did you mean "${closest(word, Object.keys(commands))}"?`,
    );
  }
  const choices = summariesOf(group);
  if (!args.includes('--help')) throw new UsageError(`"${word}" needs one of these:\n${choices}`);
  console.log(`Usage: badgewright ${word} <command> [options]\n\n${choices}`);
  return exit.done;
}

async function dispatch(args: string[]): Promise<number> {
  const [first = '--help', ...rest] = args;
  if (first === 'help' && rest.length > 0) return dispatch([...rest, '--help']);
  if (['--help', '-h', 'help'].includes(first)) {
    console.log(overview);
    return exit.done;
  }
  if (['--version', '-v'].includes(first)) {
    console.log((createRequire(import.meta.url)('../../package.json') as { version: string }).version);
    return exit.done;
  }
  const name = commandNamedBy(args);
  const row = name && commands[name];
  if (!row) return unknownCommand(args);
  const { summary, load } = row;
  const words = name.split(' ');
  const command = (await load())[words[1] ?? 'default'];
  return command ? command(name, summary, args.slice(words.length)) : unknownCommand(args);
}

const isDiskFull = (error: unknown): error is Error =>
  error instanceof Error && 'code' in error && (error.code === 'ENOSPC' || error.code === 'EDQUOT');

function explain(error: unknown, args: string[]): number {
  if (error instanceof UsageError) {
    const command = ['badgewright', commandNamedBy(args), '--help'].filter(Boolean).join(' ');
    console.error(`${error.message}\nSee "${command}".`);
    return exit.usage;
  }
  if (error instanceof ContentError) {
    if (args.includes('--json')) printJson({ ok: false, problems: error.problems });
    else console.error(error.message);
  } else if (isDiskFull(error)) {
    console.error(`The disk is full (${error.message}).\nFree some disk space, then run this again.`);
  } else if (error instanceof Error && 'syscall' in error) {
    console.error(
      `${error.message}\nCheck the path, its permissions and the free disk space, then run this again.`,
    );
  } else {
    console.error('This is a fault in Badgewright; please report it.\n', error);
  }
  return exit.problems;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());

const args = process.argv.slice(2);
process.exitCode = await dispatch(args).catch((error: unknown) => explain(error, args));
