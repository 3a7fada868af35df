/** Reads the award lists into entries, each with its list's defaults filled in. */
import { isObject } from '../../formats/json.ts';
import type { Position } from '../files/position.ts';
import type { Reading } from '../files/reading.ts';
import { entrySchema, listSchema, type AwardList, type Entry } from '../schemas/awards.ts';
import type { ExtensionKeys } from '../schemas/extensions.ts';
import { validator } from '../schemas/validate.ts';
import { readYaml } from '../files/yaml.ts';

const validateList = validator<AwardList>(listSchema);
const validateEntry = validator<Entry>(entrySchema);

export interface ListEntry {
  keys: Entry;
  /** Keys that are absent because a problem with them has been reported. */
  faulty: string[];
  place: Position;
  index: number;
  /** Where a key was written: in the entry, or among the defaults. */
  placeOf: (key: keyof Entry) => Position;
  placeOfExtension: (name: string) => Position;
}

/** An entry's extension replaces the default of that name, and leaves the others. */
function mergeExtensions(defaults: ExtensionKeys, own: ExtensionKeys): ExtensionKeys {
  const licenseCleared = (own.license ?? own.licence) && { license: undefined, licence: undefined };
  return { ...defaults, ...licenseCleared, ...own };
}

function* entriesOf(file: string, { folder, findings }: Reading): Generator<ListEntry> {
  const document = readYaml(file, folder);
  if (!document) return;
  const top = document.place;
  // Entries skip the list's validation, which would close the gaps between them and so shift their lines.
  const { awards: typed, ...head } = isObject(document.value) ? document.value : { awards: document.value };
  const list = validateList(head, top, findings);
  const defaults = list?.value ?? {};
  if (typed === undefined && defaults.email !== undefined) {
    findings.problems.add(top.at('email'), {
      code: 'missing-key',
      message: 'The file has defaults but no "awards", so it awards nothing.',
      remedy: 'Add "awards:" and, below it, start each entry with "- ".',
    });
  }

  for (const [index, item] of (Array.isArray(typed) ? (typed as unknown[]) : [typed]).entries()) {
    if (item === null || item === undefined || item === '') continue;
    const place = top.at('awards', index);
    const entry = validateEntry(item, place, findings);
    if (!entry) continue;
    const { value: own } = entry;
    const faulty = [...entry.faulty, ...(list?.faulty ?? [])];
    const keys: Entry = own.erased ? { ...own } : { ...defaults, ...own };
    // A default must not stand in for a value that was given, whether faulty or sealed.
    for (const key of entry.faulty) Reflect.deleteProperty(keys, key);
    if (own.recipient !== undefined) keys.email = own.email;
    if (own.extensions && defaults.extensions)
      keys.extensions = mergeExtensions(defaults.extensions, own.extensions);
    yield {
      keys,
      faulty,
      place,
      index,
      placeOf: (key) => (key in own ? place : top).at(key),
      placeOfExtension: (name) => (name in (own.extensions ?? {}) ? place : top).at('extensions', name),
    };
  }
}

export function* readEntries(reading: Reading): Generator<ListEntry> {
  for (const file of reading.folder.filesUnder('awards')) {
    if (/\.ya?ml$/i.test(file)) yield* entriesOf(file, reading);
    else reading.findings.ignoreFile(file, 'The name of an award list ends in .yaml or .yml.');
  }
}
