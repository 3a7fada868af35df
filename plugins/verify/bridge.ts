/** From the address of an h-badge to an Open Badges assertion that says the same. */
import type { JsonObject } from '../formats/json.ts';
import { toInput } from './inputs/input.ts';
import { read as fetchAddress } from './inputs/address.ts';
import type { Message } from './finding.ts';
import { read } from './read.ts';
import type { Report } from './report.ts';
import { Session, type VerifyOptions } from './session.ts';
import { assertionWriters, type AssertionVersion } from './standards/h-badge/assertions.ts';
import { choose } from './standards/h-badge/choose.ts';
import { checkRules } from './standards/h-badge/rules.ts';
import { readers } from './readers.ts';
import { wordReport } from './messages/index.ts';

/** `report` says why there is no assertion. `notes` are doubts about the record that the page links. */
export type Bridged = { assertion: JsonObject; notes: Message[] } | { assertion?: undefined; report: Report };

export async function bridge(
  url: string,
  version: AssertionVersion,
  options: VerifyOptions = {},
): Promise<Bridged> {
  const session = new Session(options, readers);
  const page = await fetchAddress(toInput(url), session);
  const chosen = page && choose(page, session);
  if (!page?.url || !chosen) return { report: wordReport(session.report()) };

  const sound = chosen.badge && checkRules(chosen.badge, page.url, session);
  if (chosen.badge && !sound) return { report: wordReport(session.report()) };

  // Bridging must not give a withdrawn or expired award a fresh start.
  const linked = session.nested();
  if (chosen.assertion) await read(page, linked);
  const report = wordReport(linked.report());
  if (['invalid', 'revoked'].includes(report.verdict)) return { report };
  if (!sound) {
    session.undetermined('input', 'h-badge.none');
    return { report: wordReport(session.report()) };
  }
  const doubts = report.checks.filter(({ status }) => status === 'failed' || status === 'undetermined');
  return {
    assertion: assertionWriters[version]({ ...sound, expires: report.badge.expires }),
    notes: [...doubts, ...report.warnings],
  };
}
