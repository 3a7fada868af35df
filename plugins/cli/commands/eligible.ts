import type { Badge, Catalog } from '../../content/model/index.ts';
import {
  addAwards,
  findAwardableBadge,
  loadForEditing,
  refusal,
  type AddResult,
} from '../../issuing/awards/index.ts';
import {
  attemptRules,
  describeRoster,
  findEligible,
  readGradebook,
  readIdRoster,
  requestsFor,
  type Eligibility,
} from '../../issuing/eligibility/index.ts';
import { quote } from '../../storage/index.ts';
import { readOperand } from '../arguments/read-operand.ts';
import { dateFrom, dateOrderFrom, rosterFlags, rosterName, type RosterFlags } from '../arguments/roster.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { describeAwarding } from '../describe/awarding.ts';
import { describeEligibility, describeNameless, describeNextStep } from '../describe/eligibility.ts';
import { lines, printNote } from '../output.ts';
import { UsageError } from '../usage-error.ts';

const ownFlags = {
  'date-column': { value: 'COLUMN', help: 'The heading or letter of the dates that tell the latest grade' },
  attempt: {
    value: attemptRules.join('|'),
    help: 'Which of several finished attempts counts. Default: latest',
  },
  'id-column': { value: 'COLUMN', help: 'The heading or letter of the student ids' },
  'item-column': { value: 'COLUMN', help: "With a row per grade: the column of the items' names" },
  'grade-column': {
    value: 'COLUMN',
    help: 'With a row per grade, or only one item: the column of the grades',
  },
  'roster-sheet': { value: 'NAME', help: "Beside a gradebook: the roster's sheet" },
  'roster-email-column': { value: 'COLUMN', help: "Beside a gradebook: the roster's email addresses" },
  'roster-name-column': { value: 'COLUMN', help: "Beside a gradebook: the roster's names" },
  'roster-id-column': { value: 'COLUMN', help: "Beside a gradebook: the roster's student ids" },
} as const;

const fileFlags = {
  grades: { value: 'FILE', help: 'A gradebook, as it was exported; - is standard input' },
  roster: { value: 'FILE', help: 'Email addresses for student ids, and for sealed earners' },
  ...rosterFlags,
  'all-rows': { help: 'Take rows that a filter hides, and students who dropped out or are inactive' },
  section: { value: 'NAME', help: "The roster's section, by title or number" },
  ...ownFlags,
} as const;

type FileFlags = RosterFlags & Partial<Record<keyof typeof ownFlags | 'grades' | 'roster', string>>;

function badgeWithRules(catalog: Catalog, typed: string, { grades }: FileFlags): Badge {
  const badge = findAwardableBadge(catalog, typed);
  if ('code' in badge) throw refusal(badge.code, badge.message, badge.remedy, 'content/badges');
  const name = quote(badge.slug);
  const hasGradeRules = badge.requirements.length > 0;
  if (!hasGradeRules && !badge.pathway) {
    const remedy =
      'Give it "requirements" for grades or "require" for other badges, or use "badgewright award".';
    throw refusal(
      'no-rules',
      `The badge ${name} has neither grade rules nor a pathway.`,
      remedy,
      badge.place.file,
    );
  }
  if (hasGradeRules && grades === undefined)
    throw new UsageError(`The badge ${name} has grade rules. Give a gradebook with --grades.`);
  if (!hasGradeRules && grades !== undefined)
    throw new UsageError(
      `The badge ${name} has no grade rules. For a list of email addresses, use --roster.`,
    );
  return badge;
}

async function readFiles({ site }: Catalog, { requirements }: Badge, flags: FileFlags) {
  const { grades, roster: rosterPath, encoding, where = [] } = flags;
  if (grades === '-' && rosterPath === '-') throw new UsageError('Only one file can be standard input.');
  const attempt = attemptRules.find((known) => known === flags.attempt?.toLowerCase());
  if (flags.attempt !== undefined && !attempt)
    throw new UsageError(`--attempt is one of ${attemptRules.join(', ')}, not "${flags.attempt}".`);
  const onlyListed = where.length > 0 || flags['visible-rows'];
  if (onlyListed && grades === undefined && rosterPath === undefined)
    throw new UsageError('There is no file to choose rows from. Give one with --roster.');

  const shared = {
    encoding,
    dateOrder: dateOrderFrom(flags),
    skipIncomplete: flags['skip-incomplete'],
    onNote: printNote,
  };
  const rows = { where, allRows: flags['all-rows'], visibleRows: flags['visible-rows'] };
  const alone = grades === undefined ? flags : undefined;
  const roster =
    rosterPath === undefined
      ? undefined
      : await readIdRoster(await readOperand(rosterPath), rosterName(rosterPath), {
          ...shared,
          ...(alone && rows),
          sheet: flags['roster-sheet'] ?? alone?.sheet,
          section: flags.section,
          columns: {
            email: flags['roster-email-column'] ?? alone?.['email-column'],
            name: flags['roster-name-column'] ?? alone?.['name-column'],
          },
          idColumn: flags['roster-id-column'],
        });
  if (roster) printNote(describeRoster(roster));
  if (grades === undefined) return { roster: roster?.people, onlyListed };
  const graded = await readGradebook(await readOperand(grades), rosterName(grades), requirements, {
    ...shared,
    ...rows,
    sheet: flags.sheet,
    timezone: site.timezone,
    roster,
    attempt,
    columns: {
      email: flags['email-column'],
      name: flags['name-column'],
      date: flags['date-column'],
      id: flags['id-column'],
      item: flags['item-column'],
      grade: flags['grade-column'],
    },
  });
  return { graded, roster: roster?.people, onlyListed };
}

function toJson({ slug }: Badge, { people, unnamed }: Eligibility, dryRun: boolean, result?: AddResult) {
  return {
    ok: true,
    badge: slug,
    people,
    unnamed,
    dryRun,
    file: result?.file ?? null,
    added: (result?.added ?? []).map(({ id, url, email, name, issued }) => ({
      ...(!dryRun && { id, url }),
      email,
      name,
      issued,
    })),
  };
}

export default defineCommand({
  operands: '<badge>',
  details:
    'Changes nothing without --award, which is safe to repeat. No grade is written anywhere.\n' +
    '--sheet and the column flags describe the gradebook, or the roster where there is none.',
  flags: {
    award: { help: 'Award the badge to those who qualify' },
    issued: { value: 'DATE', help: "With --award. Default: today in the site's time zone" },
    listed: { help: 'With --award: show the awards in rolls, feeds and the sitemap' },
    'dry-run': { help: 'With --award: show what would be added, and write nothing' },
    'shared-addresses': { help: 'Different names on one email address are different people' },
    ...fileFlags,
    ...jsonFlag,
  },
  async run(flags, [typed = '']) {
    const { 'dry-run': dryRun, 'shared-addresses': sharedAddresses } = flags;
    const issued = dateFrom('issued', flags.issued, flags);
    const [root, now] = [process.cwd(), new Date()];
    const catalog = await loadForEditing(root);
    const badge = badgeWithRules(catalog, typed, flags);
    const evidence = { ...(await readFiles(catalog, badge, flags)), sharedAddresses, now };
    let eligibility = findEligible(catalog, badge, evidence);
    const path = flags.grades ?? flags.roster;
    const options = { dryRun, now, sharedAddresses, source: path && rosterName(path) };

    // Decided anew under the lock, since a required award may have been revoked meanwhile.
    function requests(current: Catalog) {
      eligibility = findEligible(current, badgeWithRules(current, typed, flags), evidence);
      const details = { issued, listed: flags.listed || undefined };
      return requestsFor(badge, eligibility, options).map((request) => ({ ...request, ...details }));
    }
    const result = flags.award ? await addAwards(root, requests, options) : undefined;

    const context = { hasErased: catalog.erased.length > 0, sharedAddresses };
    const nameless = describeNameless(eligibility);
    if (nameless) printNote(nameless);
    if (flags.json) printJson(toJson(badge, eligibility, dryRun, result));
    else {
      const ending = result ? describeAwarding(result, dryRun) : describeNextStep(eligibility, context);
      console.log(lines(describeEligibility(eligibility, context), ending));
    }
    return exit.done;
  },
});
