/** Every command. Each is loaded only when it runs, which keeps `--help` quick. */
import type { Command } from './command.ts';

interface Row {
  summary: string;
  /** A command of two words is exported under its second, and any other as the default. */
  load: () => Promise<Record<string, Command>>;
}

const codes: Row['load'] = () => import('./commands/codes.ts');
const keys: Row['load'] = () => import('./commands/keys.ts');
const submissions: Row['load'] = () => import('./commands/submissions.ts');

export const commands: Record<string, Row> = {
  init: { summary: 'Start a site', load: () => import('./commands/init.ts') },
  new: { summary: 'Start a badge', load: () => import('./commands/new.ts') },
  build: { summary: 'Build the site into _site/', load: () => import('./commands/build.ts') },
  serve: {
    summary: 'Preview the site, and reload when a file changes',
    load: () => import('./commands/serve.ts'),
  },
  check: {
    summary: 'Report every problem in content/, and write nothing',
    load: () => import('./commands/check.ts'),
  },
  award: {
    summary: 'Award a badge to one person, or to all in a spreadsheet',
    load: () => import('./commands/award.ts'),
  },
  edit: { summary: "Correct an award, or all of a person's", load: () => import('./commands/edit.ts') },
  import: {
    summary: 'Bring in badges from another platform or site',
    load: () => import('./commands/import.ts'),
  },
  list: { summary: 'List awards', load: () => import('./commands/list.ts') },
  notify: { summary: 'Tell earners by email', load: () => import('./commands/notify.ts') },
  revoke: { summary: 'Withdraw an award, or undo that', load: () => import('./commands/revoke.ts') },
  erase: {
    summary: "Remove a person's data, and leave a bare stub",
    load: () => import('./commands/erase.ts'),
  },
  forget: { summary: 'Drop an award that was never deployed', load: () => import('./commands/forget.ts') },
  seal: {
    summary: 'Replace the addresses in award lists with hashes',
    load: () => import('./commands/seal.ts'),
  },
  suspend: {
    summary: 'Suspend an award for a time, or lift that',
    load: () => import('./commands/suspend.ts'),
  },
  'apply-expiry': {
    summary: "Apply a badge's validFor to awards that are already published",
    load: () => import('./commands/apply-expiry.ts'),
  },
  'codes new': { summary: 'Make claim codes for a badge', load: codes },
  'codes list': { summary: 'List claim codes', load: codes },
  'codes show': { summary: 'Say which badge a code is for, and whether it is claimed', load: codes },
  'codes delete': { summary: 'Withdraw claim codes', load: codes },
  claim: { summary: 'Award the badge of a claim code', load: () => import('./commands/claim.ts') },
  'submissions add': { summary: 'Take in an application for a badge', load: submissions },
  'submissions list': { summary: 'List applications', load: submissions },
  'submissions show': { summary: 'Show an application and its reviews', load: submissions },
  'submissions review': { summary: 'Review an application, as a mentor', load: submissions },
  'submissions flag': { summary: 'Flag an application, so that it earns nothing', load: submissions },
  eligible: {
    summary: "Show who meets a badge's grade rules or pathway, and award them",
    load: () => import('./commands/eligible.ts'),
  },
  move: { summary: 'Move the site to a new url', load: () => import('./commands/move.ts') },
  doctor: {
    summary: 'Check the deployed site as a stranger would',
    load: () => import('./commands/doctor.ts'),
  },
  'keys new': { summary: 'Make a signing key, which turns on Open Badges 3.0', load: keys },
  'keys rotate': { summary: 'Replace a signing key; earlier credentials stay valid', load: keys },
  'keys list': { summary: 'List the signing keys', load: keys },
  'keys compromised': { summary: 'Stop trusting a key', load: keys },
  verify: { summary: "Check anyone's badge", load: () => import('./commands/verify.ts') },
  bake: { summary: 'Put a badge into a PNG or SVG image', load: () => import('./commands/bake.ts') },
  unbake: { summary: 'Print the badge that an image holds', load: () => import('./commands/unbake.ts') },
  bridge: { summary: "Print a page's h-badge as an assertion", load: () => import('./commands/bridge.ts') },
  discover: { summary: "List an issuer's badges", load: () => import('./commands/discover.ts') },
};
