/** Reads mentors.yaml, which says who may review what. */
import { isObject } from '../../formats/json.ts';
import { quote } from '../../storage/index.ts';
import type { Reading } from '../files/reading.ts';
import { readYaml } from '../files/yaml.ts';
import { validator } from '../schemas/validate.ts';
import { parseMailbox } from '../values/email.ts';
import { mentorSchema } from './schemas.ts';

/** Classifications by normalised address or `*@domain`. */
export type Mentors = Map<string, string[]>;

const validate = validator<{ classifications: string[] }>(mentorSchema);

const EXAMPLE = 'Write one mentor a line, as ada@example.org: [robotics] or "*@example.org": [robotics].';

export function readMentors({ folder, findings }: Pick<Reading, 'folder' | 'findings'>): Mentors {
  const mentors: Mentors = new Map();
  for (const name of folder.namesIn(folder.name).filter((each) => /^mentors\.ya?ml$/i.test(each))) {
    const file = `${folder.name}/${name}`;
    const document = readYaml(file, folder);
    if (document?.value === undefined) continue;
    if (!isObject(document.value)) {
      const message = 'This file does not map addresses to classifications.';
      findings.problems.add(document.place, { code: 'bad-mentors', message, remedy: EXAMPLE });
      continue;
    }
    for (const [typed, classifications] of Object.entries(document.value)) {
      const place = document.place.at(typed);
      const email = parseMailbox(typed)?.email;
      if (email === undefined || email.lastIndexOf('*') > 0 || /^\*[^@]/.test(email)) {
        const message = `${quote(typed)} is neither an address nor "*@" and a domain.`;
        findings.problems.add(place, { code: 'bad-mentor', message, remedy: EXAMPLE });
        continue;
      }
      const given = validate({ classifications }, place, findings)?.value.classifications ?? [];
      mentors.set(email, [...(mentors.get(email) ?? []), ...given]);
    }
  }
  return mentors;
}

/** Those of the address and of its domain together. Undefined for someone who is no mentor. */
export function classificationsOf(mentors: Mentors, email: string): string[] | undefined {
  const [own, shared] = [mentors.get(email), mentors.get(email.replace(/^.*@/, '*@'))];
  return (own ?? shared) && [...(own ?? []), ...(shared ?? [])];
}
