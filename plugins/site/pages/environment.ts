/** Nunjucks, set up through its public API for many thousand pages. What it writes is unchanged. */
import nunjucks from 'nunjucks';
import { precompiledTemplate, TEMPLATE_OPTIONS } from './precompiled.ts';
import type { Strings } from './strings.ts';

/** Finds a template by name as Nunjucks does, and skips compiling it if it is one of ours. */
class TemplateLoader extends nunjucks.FileSystemLoader {
  override getSource(name: string): nunjucks.LoaderSource {
    const source = super.getSource(name) as nunjucks.LoaderSource | null;
    if (!source) return null as never;
    const compiled = (precompiledTemplate(source.src) as (() => unknown) | undefined)?.();
    if (compiled) return new nunjucks.PrecompiledLoader({ [name]: compiled } as never).getSource(name);
    // Left to itself, Nunjucks throws an included template's syntax error on a later tick, where nothing can catch it.
    const environment = new nunjucks.Environment([], { ...TEMPLATE_OPTIONS });
    new nunjucks.Template(source.src, environment, source.path, true);
    return source;
  }
}

/** Pages hand whole groups of strings to their scripts, as `{{ group | dump | escape }}`. */
function dumpStringsOnce(environment: nunjucks.Environment, strings: Strings): void {
  let values: unknown[] = Object.values(strings);
  for (const name of ['dump', 'escape']) {
    const filter = environment.getFilter(name) as (...inputs: unknown[]) => unknown;
    const known = new Map(values.map((value) => [value, filter(value)]));
    environment.addFilter(name, (value: unknown, option?: unknown) =>
      option ? filter(value, option) : (known.get(value) ?? filter(value)),
    );
    values = [...known.values()];
  }
}

/** The earlier folder wins. It keeps each template that it has read, so a new build needs a new one. */
export function createEnvironment(folders: string[], strings: Strings): nunjucks.Environment {
  const environment = new nunjucks.Environment(new TemplateLoader(folders), { ...TEMPLATE_OPTIONS });
  dumpStringsOnce(environment, strings);
  return environment;
}
