/** Every command. Each is loaded only when it runs, which keeps `--help` quick. */
import type { Command } from './command.ts';

/** A command of two words is exported under its second, and any other as the default. */
type Load = () => Promise<Record<string, Command>>;

const codes: Load = () => import('./commands/codes.ts');
const keys: Load = () => import('./commands/keys.ts');
const submissions: Load = () => import('./commands/submissions.ts');

const row = (summary: string, load: Load) => ({ summary, load });

export const commands: Record<string, { summary: string; load: Load }> = {
  studio: row('Run the site from a browser', () => import('./commands/studio.ts')),
  service: row('Take claims, reviews and courses on a server', () => import('./commands/service.ts')),
  init: row('Start a site', () => import('./commands/init.ts')),
  new: row('Start a badge', () => import('./commands/new.ts')),
  build: row('Build the site into _site/', () => import('./commands/build.ts')),
  serve: row('Preview the site, and reload when a file changes', () => import('./commands/serve.ts')),
  check: row('Report every problem in content/, and write nothing', () => import('./commands/check.ts')),
  award: row('Award a badge to one person, or to all in a spreadsheet', () => import('./commands/award.ts')),
  edit: row("Correct an award, or all of a person's", () => import('./commands/edit.ts')),
  import: row('Bring in badges from another platform or site', () => import('./commands/import.ts')),
  list: row('List awards', () => import('./commands/list.ts')),
  notify: row('Tell earners by email', () => import('./commands/notify.ts')),
  revoke: row('Withdraw an award, or undo that', () => import('./commands/revoke.ts')),
  erase: row("Remove a person's data, and leave a bare stub", () => import('./commands/erase.ts')),
  forget: row('Drop an award that was never deployed', () => import('./commands/forget.ts')),
  seal: row('Replace the addresses in award lists with hashes', () => import('./commands/seal.ts')),
  suspend: row('Suspend an award for a time, or lift that', () => import('./commands/suspend.ts')),
  'apply-expiry': row(
    "Apply a badge's validFor to awards that are already published",
    () => import('./commands/apply-expiry.ts'),
  ),
  'codes new': row('Make claim codes for a badge', codes),
  'codes list': row('List claim codes', codes),
  'codes show': row('Say which badge a code is for, and whether it is claimed', codes),
  'codes delete': row('Withdraw claim codes', codes),
  claim: row('Award the badge of a claim code', () => import('./commands/claim.ts')),
  'submissions add': row('Take in an application for a badge', submissions),
  'submissions list': row('List applications', submissions),
  'submissions show': row('Show an application and its reviews', submissions),
  'submissions review': row('Review an application, as a mentor', submissions),
  'submissions flag': row('Flag an application, so that it earns nothing', submissions),
  eligible: row(
    "Show who meets a badge's grade rules or pathway, and award them",
    () => import('./commands/eligible.ts'),
  ),
  move: row('Move the site to a new url', () => import('./commands/move.ts')),
  doctor: row('Check the deployed site as a stranger would', () => import('./commands/doctor.ts')),
  'keys new': row('Make a signing key, which turns on Open Badges 3.0', keys),
  'keys rotate': row('Replace a signing key; earlier credentials stay valid', keys),
  'keys list': row('List the signing keys', keys),
  'keys compromised': row('Stop trusting a key', keys),
  verify: row("Check anyone's badge", () => import('./commands/verify.ts')),
  bake: row('Put a badge into a PNG or SVG image', () => import('./commands/bake.ts')),
  unbake: row('Print the badge that an image holds', () => import('./commands/unbake.ts')),
  bridge: row("Print a page's h-badge as an assertion", () => import('./commands/bridge.ts')),
  discover: row("List an issuer's badges", () => import('./commands/discover.ts')),
};
