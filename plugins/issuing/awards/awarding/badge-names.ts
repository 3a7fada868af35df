/** Finds the badge that a row of another platform's export names. */
import { foldName, type Badge, type Catalog } from '../../../content/model/index.ts';
import { didYouMean, suggest } from '../../../content/values/index.ts';
import { quote, type Finding } from '../../../storage/index.ts';

/** A platform's id of a badge is the last segment of its URL there. */
const lastSegment = (url: string): string =>
  /([^/]*?)(?:\.json)?\/*$/.exec(URL.canParse(url) ? new URL(url).pathname : '')?.[1] ?? '';

/** All that a spreadsheet may call it. */
function labelsOf({ slug, name, translations, related }: Badge): string[] {
  const urls = related.flatMap((other) => ('url' in other ? other.url : []));
  return [slug, name, ...translations.map((words) => words.name), ...urls, ...urls.map(lastSegment)];
}

function unknownBadge(typed: string, { badges }: Catalog): Finding {
  if (typed.trim() === '')
    return {
      code: 'unknown-badge',
      message: 'No badge is named.',
      remedy: 'Fill in the cell, or delete the row.',
    };
  const names = badges.map(({ name }) => name);
  return {
    code: 'unknown-badge',
    message: `There is no badge ${quote(typed)}.`,
    remedy: didYouMean(
      suggest(typed, names),
      'Bring it along with "badgewright import", start it with "badgewright new", or leave its rows out with --where "COLUMN!=VALUE". ' +
        'An id is known once a URL under the badge\'s "related" ends in it.',
    ),
    options: [{ where: null }],
    actions: [{ name: 'importBadges' }, { name: 'newBadge' }],
  };
}

/** Archived badges count, as what was awarded in the past. */
export function badgeFinder(catalog: Catalog): (typed: string) => Badge | Finding {
  const byLabel = new Map<string, Set<Badge>>();
  for (const badge of catalog.badges) {
    for (const label of labelsOf(badge).map(foldName))
      if (label !== '') byLabel.set(label, (byLabel.get(label) ?? new Set<Badge>()).add(badge));
  }

  function find(typed: string): Badge | Finding {
    // An export may give the URL of the badge's page where we know that of its JSON.
    const found = [...(byLabel.get(foldName(typed)) ?? byLabel.get(foldName(lastSegment(typed))) ?? [])];
    const [badge, rival] = found;
    if (!rival) return badge ?? unknownBadge(typed, catalog);
    // The slug settles it only as it is spelled: "Welder" is the name of welder-2 as well.
    return (
      found.find(({ slug }) => slug === typed) ?? {
        code: 'ambiguous-badge',
        message: `${quote(typed)} could be any of ${found.map(({ slug }) => slug).join(', ')}.`,
        remedy: 'Write the slug in those rows, or choose a column of ids with --badge-column.',
        options: [{ columns: { badge: null } }],
      }
    );
  }

  const answers = new Map<string, Badge | Finding>();
  return (typed) => {
    const answer = answers.get(typed) ?? find(typed);
    answers.set(typed, answer);
    return answer;
  };
}
