/** The applications, with those that have waited longest first. */
import type { State } from '../../../content/reviews/index.ts';
import { listMentors } from '../../../issuing/reviews/index.ts';
import { readCatalog } from '../../../library/content.ts';
import {
  badgeNames,
  badgeOptions,
  isAdmin,
  page,
  paged,
  wordedOptions,
  type PageContext,
} from '../../web/index.ts';
import { visibleApplications } from './reviewer.ts';

const order: State[] = ['pending', 'flagged', 'rejected', 'approved'];

const asOptions = (texts: string[]) => [...new Set(texts)].map((text) => ({ value: text, text }));

export async function queue(c: PageContext): Promise<Response> {
  const { workspace } = c.var;
  const { badges } = await readCatalog(workspace);
  const all = await visibleApplications(c);
  const applied = new Set(all.map(({ badge }) => badge));
  const reviewed = badges.filter(({ slug, rubric }) => applied.has(slug) || (isAdmin() && rubric.length > 0));
  const options = {
    state: wordedOptions('applications.states', order),
    badge: badgeOptions(reviewed),
    classification: asOptions(reviewed.flatMap(({ classifications }) => classifications)),
    mentor: isAdmin() ? asOptions(listMentors(workspace).map(({ email }) => email)) : [],
  };
  const pick = (name: keyof typeof options) =>
    options[name].find(({ value }) => value === c.req.query(name))?.value;
  const state = order.find((each) => each === pick('state'));
  const values = {
    state,
    badge: pick('badge'),
    classification: pick('classification'),
    mentor: pick('mentor'),
  };
  const isFiltered = Object.values(values).some(Boolean);

  const found = isFiltered ? await visibleApplications(c, values) : all;
  const sorted = order.flatMap((each) => {
    const own = found.filter((application) => application.state === each);
    return each === 'pending' ? own : own.reverse();
  });
  return page(c, 'applications/queue.njk', {
    list: paged(c, sorted),
    names: badgeNames(badges),
    waiting: all.filter((application) => application.state === 'pending').length,
    hasAny: all.length > 0,
    options,
    values,
    isFiltered,
  });
}
