/** Nunjucks, tuned for many thousand pages. What it writes is unchanged. */
import nunjucks from 'nunjucks';
import { precompiledTemplate, TEMPLATE_OPTIONS } from './precompiled.ts';
import type { Strings } from './strings.ts';

/** The part of Nunjucks that compiled templates call, which its types leave out. */
interface Runtime {
  suppressValue: (value: unknown, autoescape: boolean) => unknown;
}

interface CompiledTemplate {
  root: (environment: unknown, context: unknown, frame: unknown, runtime: Runtime, done: unknown) => void;
}

const MOST_REMEMBERED = 2000;

/** Most of what a page prints needs no escaping, and most of the rest is the same on every page. */
function quickRuntime(): Runtime {
  const runtime = nunjucks.runtime as unknown as Runtime;
  const escaped = new Map<string, unknown>();
  return {
    ...runtime,
    suppressValue(value, autoescape) {
      if (typeof value !== 'string' || !autoescape) return runtime.suppressValue(value, autoescape);
      if (!/[&"'<>\\]/.test(value)) return value;
      let known = escaped.get(value);
      if (known === undefined) {
        if (escaped.size >= MOST_REMEMBERED) escaped.clear();
        escaped.set(value, (known = runtime.suppressValue(value, true)));
      }
      return known;
    },
  };
}

/** Finds a template by name as Nunjucks does, and skips compiling it if it is one of ours. */
function createLoader(folders: string[]): nunjucks.FileSystemLoader {
  const loader = new nunjucks.FileSystemLoader(folders);
  const read = loader.getSource.bind(loader) as (name: string) => nunjucks.LoaderSource | null;
  const runtime = quickRuntime();
  const getSource = (name: string) => {
    const source = read(name);
    const compiled = source && (precompiledTemplate(source.src) as (() => CompiledTemplate) | undefined)?.();
    if (!compiled) return source;
    const root: CompiledTemplate['root'] = (environment, context, frame, _, done) =>
      compiled.root(environment, context, frame, runtime, done);
    return { ...source, src: { type: 'code', obj: { ...compiled, root } } };
  };
  return Object.assign(loader, { getSource });
}

/** Nunjucks throws an included template's syntax error on a later tick, uncatchably, unless it compiles at once. */
function compileEagerly(environment: nunjucks.Environment): void {
  const getTemplate = environment.getTemplate.bind(environment) as (...args: unknown[]) => nunjucks.Template;
  environment.getTemplate = (name: string, eager?: unknown, ...rest: unknown[]) =>
    getTemplate(name, typeof eager === 'function' ? eager : true, ...rest);
}

/** Pages hand whole groups of strings to their scripts. */
function dumpStringsOnce(environment: nunjucks.Environment, strings: Strings): void {
  const groups = new Map<unknown, string>(
    Object.values(strings).map((group) => [group, JSON.stringify(group)]),
  );
  environment.addFilter(
    'dump',
    (value: unknown, spaces?: number) =>
      (spaces ? undefined : groups.get(value)) ?? JSON.stringify(value, null, spaces),
  );
}

/** The earlier folder wins. It keeps each template that it has read, so a new build needs a new one. */
export function createEnvironment(folders: string[], strings: Strings): nunjucks.Environment {
  const environment = new nunjucks.Environment(createLoader(folders), { ...TEMPLATE_OPTIONS });
  compileEagerly(environment);
  dumpStringsOnce(environment, strings);
  return environment;
}
