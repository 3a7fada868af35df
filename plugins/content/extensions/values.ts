/** Reads what stands under `extensions:` on a badge, an award or the issuer. */
import { isObject, type JsonObject } from '../../formats/json.ts';
import { compareText } from '../../formats/text.ts';
import { quote } from '../../storage/index.ts';
import { givenTwice, type Findings } from '../files/findings.ts';
import type { Position } from '../files/position.ts';
import type { Definition, Reading } from '../files/reading.ts';
import type { Extensions, Location, OwnValue } from '../model/catalog.ts';
import type { ExtensionKeys } from '../schemas/extensions.ts';
import { licenses } from '../values/licenses.ts';
import { didYouMean, suggest } from '../values/suggest.ts';
import { isReservedKey, standardNames } from './definitions.ts';
import { explain, pointerSteps, withoutBranches } from './explain.ts';
import { withTypes } from './shape.ts';

export function toLocation({ latitude, longitude, ...words }: ExtensionKeys['location'] = {}):
  Location | undefined {
  if (latitude !== undefined && longitude !== undefined) return { ...words, geo: { latitude, longitude } };
  return Object.keys(words).length > 0 ? words : undefined;
}

/** A schema lets through keys that it does not describe, and those are mostly slips. */
function checkKeys(value: unknown, place: Position, definition: Definition, findings: Findings): void {
  if (typeof value !== 'object' || value === null) return;
  const { terms } = definition.extension;
  for (const [key, inner] of Object.entries(value as JsonObject)) {
    checkKeys(inner, place.at(key), definition, findings);
    if (Array.isArray(value) || terms.has(key)) continue;
    const meant = suggest(key, terms.keys());
    if (isReservedKey(key)) {
      const message = `JSON-LD gives the key ${quote(key)} a meaning of its own.`;
      findings.problems.add(place.at(key), { code: 'reserved-key', message, remedy: 'Remove or rename it.' });
    } else if (meant !== undefined) {
      const message = `${definition.file} does not describe the key ${quote(key)}.`;
      const remedy = didYouMean(meant, 'It is published as it stands.');
      findings.warnings.add(place.at(key), { code: 'undescribed-key', message, remedy });
    }
  }
}

function readOwn(typed: unknown, place: Position, definition: Definition, findings: Findings): OwnValue[] {
  const { extension, file, validate } = definition;
  const refuse = (at: Position, fault: string, meant?: string): void =>
    findings.problems.add(at, {
      code: 'bad-extension-value',
      message: `${fault}.`,
      remedy: didYouMean(meant, `Change the value, or its rule in ${file}.`),
    });
  const value = withTypes(typed, extension.schema);
  if (!isObject(value)) {
    refuse(place, `${extension.name} must be keys with values (${[...extension.terms.keys()].join(', ')})`);
    return [];
  }
  checkKeys(value, place, definition, findings);
  validate(value);
  for (const error of withoutBranches(validate.errors ?? [])) {
    const { additionalProperty: key } = error.params as { additionalProperty?: string };
    const at = place.at(...pointerSteps(error.instancePath), ...(key === undefined ? [] : [key]));
    refuse(at, explain(error, extension.name), key && suggest(key, extension.terms.keys()));
  }
  return [{ extension, value }];
}

/** `placeOf` finds an extension by its name, since an award's may be among its list's defaults. */
export function readExtensions(
  keys: ExtensionKeys | undefined,
  placeOf: (name: string) => Position,
  { definitions, findings }: Reading,
): Extensions {
  if (!keys) return { own: [] };
  const { applyLink, accessibility, license: american, licence, location, originalCreator, ...others } = keys;
  if (american && licence) {
    const message = '"license" and "licence" are the same extension.';
    findings.problems.add(placeOf('licence'), givenTwice(message));
  }
  const own = Object.entries(others).flatMap(([name, typed]) => {
    const definition = definitions.get(name);
    if (definition)
      return typed === null || typed === '' ? [] : readOwn(typed, placeOf(name), definition, findings);
    if (definitions.has(name)) return [];
    const known = [...standardNames, ...definitions.keys()];
    findings.problems.add(placeOf(name), {
      code: 'unknown-extension',
      message: `There is no extension ${quote(name)}.`,
      remedy: didYouMean(
        suggest(name, known),
        `Use one of ${known.join(', ')}, or put its schema in the extensions folder.`,
      ),
    });
    return [];
  });
  own.sort((a, b) => compareText(a.extension.name, b.extension.name));
  const chosen = american ?? licence;
  const license = chosen && { name: chosen.id, ...licenses[chosen.id], ...chosen };
  return { applyLink, accessibility, license, location: toLocation(location), originalCreator, own };
}
