/** An email address stands for one person, unless several share it. Then no command picks one. */
import { splitByPerson, type Award } from '../../content/model/index.ts';
import { refusal } from './find.ts';

/** `awards` are those of `email`. */
export function refuseSeveralPeople(email: string, awards: Award[], remedy: string): void {
  const people = splitByPerson(awards);
  if (people.length < 2) return;
  const rows = people.map((own) => {
    const name = own.find((award) => award.name)?.name ?? 'No name';
    return `${name}: ${own.map(({ id, badge }) => `${id} (${badge.slug})`).join(', ')}`;
  });
  throw refusal('several-people', `${people.length} people share ${email}.`, [...rows, remedy].join('\n'));
}
