/** Where a value stands in a YAML file. Lines are looked up only on demand, as that takes a slower parser. */
import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';
import type { Place } from '../../storage/index.ts';

type Step = string | number;
type LineFinder = (path: Step[]) => number;

function lineFinder(text: string): LineFinder {
  // Required rather than imported, because `line` is a synchronous getter.
  const yaml = createRequire(import.meta.url)('yaml') as typeof Yaml;
  const lineCounter = new yaml.LineCounter();
  const documents = yaml.parseAllDocuments(text, { lineCounter, schema: 'failsafe', uniqueKeys: false });
  const root = documents.find(({ contents }) => yaml.isCollection(contents))?.contents;

  function enter(node: unknown, step: Step): { key: unknown; value: unknown } | undefined {
    if (yaml.isMap(node)) {
      const keys = node.items.map(({ key }) => (yaml.isScalar(key) ? String(key.value) : ''));
      const inAnyCase = () => keys.findIndex((key) => key.toLowerCase() === String(step).toLowerCase());
      return node.items[keys.indexOf(String(step))] ?? node.items[inAnyCase()];
    }
    const item: unknown = yaml.isSeq(node) ? node.items[Number(step)] : undefined;
    return item ? { key: item, value: item } : undefined;
  }

  return (path) => {
    let found: { key: unknown; value: unknown } = { key: root, value: root };
    // A step that is not in the file was a shorthand, such as one item for a list.
    for (const step of path) found = enter(found.value, step) ?? found;
    return lineCounter.linePos((yaml.isNode(found.key) ? found.key.range?.[0] : 0) ?? 0).line || 1;
  };
}

export class Position implements Place {
  readonly file: string;
  readonly #findLine: LineFinder;
  readonly #path: Step[];

  private constructor(file: string, findLine: LineFinder, path: Step[]) {
    this.file = file;
    this.#findLine = findLine;
    this.#path = path;
  }

  static startOf(file: string, text: string): Position {
    let findLine: LineFinder | undefined;
    return new Position(file, (path) => (findLine ??= lineFinder(text))(path), []);
  }

  get line(): number {
    return this.#findLine(this.#path);
  }

  at(...steps: Step[]): Position {
    return new Position(this.file, this.#findLine, this.#path.length > 0 ? this.#path.concat(steps) : steps);
  }
}
