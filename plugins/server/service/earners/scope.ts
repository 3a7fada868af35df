/** Which of the awards on an email address a request is about. */
import { editionIn, foldName, splitByPerson, type Award } from '../../../content/model/index.ts';
import { wordsIn, type Option } from '../../web/index.ts';

/** One award, one of the people who share the address, or with neither, everything. */
export interface Scope {
  award: string | null;
  person: string | null;
}

export const isEverything = ({ award, person }: Scope): boolean => award === null && person === null;

export const awardsIn = ({ award, person }: Scope, awards: Award[]): Award[] =>
  awards.filter(
    (each) => each.id === (award ?? each.id) && foldName(each.person) === (person ?? foldName(each.person)),
  );

export const nameOn = (awards: Award[]): string | undefined => awards.find(({ name }) => name)?.name;

/** The widest comes first. A name is one person's, so it is never offered for all who share the address. */
export function scopeOptions(awards: Award[], kind: string, language = 'en'): (Option & { scope: Scope })[] {
  const { t, formatDay } = wordsIn(language);
  const people = splitByPerson(awards);
  const isShared = people.length > 1;
  const everything = {
    value: 'all',
    text: t(`me.scope.${kind === 'erasure' ? 'everything' : 'all'}`),
    scope: { award: null, person: null },
  };
  const ofPeople = people
    .filter((own) => isShared && own.length > 1)
    .map((own) => ({
      value: `person:${own[0]?.id ?? ''}`,
      text: t('me.scope.person', { name: nameOn(own) ?? t('me.nameless') }),
      scope: { award: null, person: foldName(own[0]?.person) },
    }));
  const single = awards.map(({ id, badge, issued, name }) => ({
    value: `award:${id}`,
    text: [editionIn(badge, language).name, isShared && name, formatDay(issued.day)]
      .filter(Boolean)
      .join(' · '),
    scope: { award: id, person: null },
  }));
  return [...(isShared && kind === 'name' ? [] : [everything]), ...ofPeople, ...single];
}
