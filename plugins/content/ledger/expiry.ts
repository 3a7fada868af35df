/** A published award keeps its expiry until its entry names another, or a command asks for it. */
import { pinpoint, type Problem } from '../../storage/index.ts';
import type { Award, Expiry } from '../model/catalog.ts';
import { parsePeriod, type Calendar } from '../values/dates.ts';
import { countIn, type Fields, type Ledger, type Published } from './format.ts';
import { problemsFor } from './wording.ts';

/** What an expiry follows from, whatever the issue date: `2027-12-31`, `never`, `+2year`, or nothing. */
const ruleOf = (written = ''): string => written.replace(/^[^+]*\+/, '+');

const isEntrysOwn = (rule: string): boolean => /^[^+]/.test(rule);

/** More than one only where two branches each set the expiry. */
function latestRules(lines: Fields[]): string[] {
  if (lines.length < 2) return lines.map(({ until }) => ruleOf(until));
  const latest = countIn(lines, 'redated');
  const rules = lines
    .filter((line) => countIn([line], 'redated') === latest)
    .map(({ until }) => ruleOf(until));
  return [...new Set(rules)].sort();
}

/** Counts the changes, so that a line that a merge brings back is known to be older. */
export function expiryFields(lines: Fields[] = [], { written, moment }: Expiry): Fields {
  const isChange = latestRules(lines).some((rule) => rule !== ruleOf(written));
  const count = countIn(lines, 'redated') + Number(isChange);
  return { until: written, expires: moment?.instant, redated: count > 0 ? String(count) : undefined };
}

/** The published expiry, where the badge would now give another. A period still runs from a corrected date. */
export function publishedExpiry(
  lines: Fields[],
  fromBadge: Expiry,
  issued: { written: string; day: string },
  calendar: Calendar,
): Expiry | undefined {
  const rules = latestRules(lines);
  const [rule] = rules;
  if (rule === undefined || rules.includes(ruleOf(fromBadge.written))) return undefined;
  if (rule === '') return {};
  if (rule === 'never') return { written: rule };
  const period = parsePeriod(rule.slice(1));
  if (period) return { written: issued.written + rule, moment: calendar.endAfter(issued.day, period) };
  return { written: rule, moment: calendar.end(rule) };
}

/** An entry's own expiry is not kept silently, since whoever removed it may have meant to. */
export function lostExpiries(ledger: Ledger, { awards }: Published): Problem[] {
  const rulesOf = ({ id }: Award): string[] => latestRules(ledger.award.get(id) ?? []);
  const unsettled = awards.filter(
    (award) => award.expiryFromBadge && (rulesOf(award).length > 1 || rulesOf(award).some(isEntrysOwn)),
  );
  return problemsFor(unsettled, 'awards', (award) => {
    const { id, place, expiryFromBadge } = award;
    const own = rulesOf(award).find(isEntrysOwn);
    const outcome = expiryFromBadge?.moment ? `expire on ${expiryFromBadge.moment.day}` : 'never expire';
    return {
      code: 'lost-expiry',
      ...pinpoint(place),
      message: own
        ? `The award ${id} was published with "expires: ${own}", and its entry no longer says so.`
        : `Two branches gave the award ${id} different expiries.`,
      remedy:
        `${own ? 'Put that line back, or run' : 'Run'} "badgewright edit ${id} --expires <date or never>".\n` +
        `To have it follow its badge and ${outcome}, run "badgewright apply-expiry ${id}".`,
      actions: [
        { name: 'edit', id, changes: { expires: null } },
        { name: 'applyExpiry', id },
      ],
    };
  });
}
