/** Reads the issuer's own extensions: one JSON Schema a file. */
import { CORE_SCHEMA, loadAll } from 'js-yaml';
import { asString, isObject, parseJson } from '../../formats/json.ts';
import { quote } from '../../storage/index.ts';
import { namedFiles } from '../files/named-files.ts';
import { Position } from '../files/position.ts';
import type { Definition, Definitions, Reading } from '../files/reading.ts';
import { isWithinLimits, parseYaml } from '../files/yaml.ts';
import { extensionsSchema } from '../schemas/extensions.ts';
import { explain, pointerSteps } from './explain.ts';
import { termsOf } from './shape.ts';

export const standardNames = Object.keys(extensionsSchema.properties);

/** Unlike the rest of the content, a schema keeps YAML's numbers and booleans. */
function parseSchema(file: string, text: string, { findings }: Reading): { value: unknown } | undefined {
  const value = parseJson(text);
  if (value !== undefined)
    return isWithinLimits(value, text, Position.startOf(file, text), findings) ? { value } : undefined;
  // JSON is YAML too, and this parser knows the line of a mistake.
  if (!parseYaml(file, text, findings)) return undefined;
  return { value: loadAll(text, null, { schema: CORE_SCHEMA }).find((document) => document !== null) };
}

async function readDefinition(name: string, file: string, reading: Reading): Promise<Definition | undefined> {
  const text = reading.folder.readText(file);
  const parsed = text === undefined ? undefined : parseSchema(file, text, reading);
  if (text === undefined || !parsed) return undefined;
  const place = Position.startOf(file, text);
  const refuse = (fault: string, ...path: string[]): void =>
    reading.findings.problems.add(place.at(...path), {
      code: 'bad-extension-schema',
      message: `This schema cannot be used: ${fault}.`,
      remedy:
        'Write a JSON Schema with "type: object" and "properties". A "$ref" can only point within the file.',
    });

  const schema = parsed.value;
  if (!isObject(schema) || (schema.type ?? 'object') !== 'object') {
    refuse('it must describe keys with values', 'type');
    return undefined;
  }
  const { compile } = await import('./compile.ts');
  const compiled = await compile(schema);
  if ('fault' in compiled) {
    const { error, fault } = compiled;
    refuse(error ? explain(error, 'it') : fault, ...pointerSteps(error?.instancePath ?? ''));
    return undefined;
  }
  reading.guard.watch(schema, place);
  const terms = termsOf(schema);
  const reserved = [...terms.keys()].find(isReservedKey);
  if (reserved !== undefined) {
    const fault = `JSON-LD gives the key ${quote(reserved)} a meaning of its own, so choose another`;
    refuse(fault, 'properties', reserved);
    return undefined;
  }
  const title = asString(schema.title);
  const extension = { name, title, schema: { ...schema, $schema: compiled.draft }, terms };
  return { extension, file, validate: compiled.validate };
}

export function isReservedKey(key: string): boolean {
  return /^(id|type|)$|^@|[:/]/.test(key);
}

export async function readDefinitions(reading: Reading): Promise<Definitions> {
  const definitions: Definitions = new Map();
  for (const [name, file] of namedFiles('extensions', ['.yaml', '.yml', '.json'], reading)) {
    if (standardNames.some((standard) => standard.toLowerCase() === name.toLowerCase())) {
      const message = `${quote(name)} is the name of a standard extension.`;
      const remedy = 'Rename the file, or remove it: a standard extension needs none.';
      reading.findings.problems.add(file, { code: 'duplicate-name', message, remedy });
    } else definitions.set(name, await readDefinition(name, file, reading));
  }
  return definitions;
}
