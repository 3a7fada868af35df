import type { Badge, Catalog } from '../../content/catalog.ts';
import { quote } from '../../content/findings.ts';
import { addAwards, type AddResult } from '../../issuing/add-awards.ts';
import { findAwardableBadge } from '../../issuing/award-request.ts';
import { readGradebook } from '../../issuing/eligibility/gradebook.ts';
import { findEligible, type Eligibility } from '../../issuing/eligibility/index.ts';
import { readIdRoster } from '../../issuing/eligibility/roster.ts';
import { loadForEditing, refusal } from '../../issuing/find-award.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { describeAwarding } from '../describe-awarding.ts';
import { describeEligibility } from '../describe-eligibility.ts';
import { printNote } from '../output.ts';
import { readOperand } from '../read-operand.ts';
import { dateFrom, dateOrderFrom, rosterFlags, rosterName } from '../roster-flags.ts';
import { UsageError } from '../usage-error.ts';

const fileFlags = {
  grades: { value: 'FILE', help: 'A gradebook as CSV, TSV or xlsx; - is standard input' },
  roster: { value: 'FILE', help: 'Addresses for student ids, and for sealed earners' },
  ...rosterFlags,
  'date-column': { value: 'COLUMN', help: 'The heading or letter of the dates that tell the latest grade' },
  'id-column': { value: 'COLUMN', help: 'The heading or letter of the student ids' },
  'item-column': { value: 'COLUMN', help: "With a row per grade: the column of the items' names" },
  'grade-column': { value: 'COLUMN', help: 'With a row per grade: the column of the grades' },
  'roster-sheet': { value: 'NAME', help: "Beside a gradebook: the roster's sheet" },
  'roster-email-column': { value: 'COLUMN', help: "Beside a gradebook: the roster's addresses" },
  'roster-id-column': { value: 'COLUMN', help: "Beside a gradebook: the roster's student ids" },
} as const;

type FileFlags = Partial<Record<keyof typeof fileFlags, string>>;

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
    throw new UsageError(`The badge ${name} has no grade rules. For a list of addresses, use --roster.`);
  return badge;
}

async function readFiles({ site }: Catalog, { requirements }: Badge, flags: FileFlags) {
  const { grades, roster: rosterPath, encoding } = flags;
  if (grades === '-' && rosterPath === '-') throw new UsageError('Only one file can be standard input.');
  const shared = {
    encoding,
    dateOrder: dateOrderFrom(flags),
    onNote: printNote,
  };
  const alone = grades === undefined ? flags : {};
  const roster =
    rosterPath === undefined
      ? undefined
      : await readIdRoster(await readOperand(rosterPath), rosterName(rosterPath), {
          ...shared,
          sheet: flags['roster-sheet'] ?? alone.sheet,
          columns: {
            email: flags['roster-email-column'] ?? alone['email-column'],
            name: alone['name-column'],
          },
          idColumn: flags['roster-id-column'],
        });
  if (grades === undefined) return { roster: roster?.people };
  const graded = await readGradebook(await readOperand(grades), rosterName(grades), requirements, {
    ...shared,
    sheet: flags.sheet,
    timezone: site.timezone,
    roster,
    columns: {
      email: flags['email-column'],
      name: flags['name-column'],
      date: flags['date-column'],
      id: flags['id-column'],
      item: flags['item-column'],
      grade: flags['grade-column'],
    },
  });
  return { graded, roster: roster?.people };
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
    ...fileFlags,
    ...jsonFlag,
  },
  async run(flags, [typed = '']) {
    const { 'dry-run': dryRun } = flags;
    const issued = dateFrom('issued', flags.issued, flags);
    const [root, now] = [process.cwd(), new Date()];
    const catalog = await loadForEditing(root);
    const badge = badgeWithRules(catalog, typed, flags);
    const evidence = { ...(await readFiles(catalog, badge, flags)), now };
    let eligibility = findEligible(catalog, badge, evidence);
    const qualifying = () => eligibility.people.filter(({ status }) => status === 'qualifies');

    // Decided anew under the lock, since a required award may have been revoked meanwhile.
    function requests(current: Catalog) {
      eligibility = findEligible(current, badgeWithRules(current, typed, flags), evidence);
      return qualifying().map(({ email = '', name, row }) => ({
        badge: badge.slug,
        email,
        name,
        row,
        issued,
        listed: flags.listed || undefined,
      }));
    }
    const source = flags.grades && rosterName(flags.grades);
    const result = flags.award ? await addAwards(root, requests, { dryRun, now, source }) : undefined;

    if (flags.json) printJson(toJson(badge, eligibility, dryRun, result));
    else {
      console.log(describeEligibility(eligibility));
      if (result) console.log(describeAwarding(result, dryRun));
      else if (qualifying().length > 0) console.log('Nothing was changed. To issue the badge, add --award.');
    }
    return exit.done;
  },
});
