/** Who signs a badge's certificates, in the badge's language and in its translations. */
import type { Badge, Signatory } from '../model/catalog.ts';
import type { Findings } from '../files/findings.ts';
import type { Position } from '../files/position.ts';
import type { Reading } from '../files/reading.ts';
import type { FrontMatter, TranslationKeys } from '../schemas/badge.ts';

/** What one row across a certificate holds. */
const MOST = 6;

export function readSignatories(
  written: FrontMatter['signatories'] = [],
  place: Position,
  { images, findings }: Reading,
): Signatory[] {
  if (written.length > MOST) {
    findings.problems.add(place, {
      code: 'too-many-signatories',
      message: `There are ${written.length} signatories, and a certificate has room for ${MOST}.`,
      remedy: 'Name the others in the criteria.',
    });
  }
  return written.map(({ name, title, signature }, index) => ({
    name,
    title,
    signature: images.read(signature, place.at(index, 'signature')),
  }));
}

/** A name may be given too, for a language with another script. */
export function translateSignatories(
  written: TranslationKeys['signatories'],
  { signatories, place: original }: Badge,
  place: Position,
  { problems }: Findings,
): Signatory[] {
  if (written === undefined) return signatories;
  const report = (at: Position, message: string): void =>
    problems.add(at, {
      code: 'signatories-mismatch',
      message,
      remedy: 'Translate them one for one and in the same order, so that each keeps their own signature.',
    });
  if (written.length !== signatories.length) {
    report(
      place,
      `The signatories differ in count: ${written.length} here, and ${signatories.length} in ${original.file}.`,
    );
  }
  return signatories.map((signatory, index) => {
    const { name = signatory.name, title = signatory.title } = written[index] ?? {};
    if (name !== signatory.name && signatories.some((other) => other.name === name))
      report(place.at(index), `${name} has another place in the list in ${original.file}.`);
    return { ...signatory, name, title };
  });
}
