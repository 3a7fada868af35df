/** What a page can ask of a mobile driving licence, who may ask it, and how the answer is shown. */
import { parseMailbox } from '../../../content/values/index.ts';
import { isObject } from '../../../formats/json.ts';
import { memoize } from '../../../formats/memoize.ts';
import { loadStrings } from '../../../site/pages/index.ts';
import { packageFolder } from '../../../storage/index.ts';
import { wordsIn, type Option, type Visitor } from '../../web/index.ts';
import type { Standing } from '../standing.ts';
import type { MdocAsk, ProvedMdoc } from './kind.ts';

const [DOC_TYPE, NAMESPACE] = ['org.iso.18013.5.1.mDL', 'org.iso.18013.5.1'];

/** Those that the static verifier offers, in its words. */
export const claimOptions = memoize((language: string): Option[] => {
  const { wallet } = loadStrings([packageFolder('templates')], language);
  const { claims } = wallet as { claims: Record<string, string> };
  return Object.entries(claims).map(([value, text]) => ({ value, text }));
});

/** The request is signed in the issuer's name, so a stranger could use it to collect identity documents. */
export function mayAskForLicence({ catalog, settings }: Standing, visitor?: Visitor): boolean {
  if (catalog.iacas.length === 0 || visitor?.email === undefined) return false;
  const staff = settings.relyingApplications?.flatMap((application) => application.staff ?? []) ?? [];
  return (
    visitor.roles.includes('admin') || staff.some((typed) => parseMailbox(typed)?.email === visitor.email)
  );
}

/** A page keeps nothing. Undefined where no known claim is among `names`. */
export function licenceAsk(names: string[]): MdocAsk | undefined {
  const chosen = claimOptions('en').filter(({ value }) => names.includes(value));
  const claims = Object.fromEntries(chosen.map(({ value }) => [value, { intentToRetain: false }]));
  return chosen.length > 0 ? { docType: DOC_TYPE, claims: { [NAMESPACE]: claims } } : undefined;
}

interface Row {
  label: string;
  text?: string;
  picture?: string;
  /** A "no" and a gap must not be read as part of the good news. */
  tone?: 'bad' | 'unsure';
}

function shown(value: unknown, language: string): Omit<Row, 'label'> {
  const { t } = wordsIn(language);
  if (value === undefined) return { text: t('proof.licence.withheld'), tone: 'unsure' };
  if (value === true) return { text: t('proof.licence.true') };
  if (value === false) return { text: t('proof.licence.false'), tone: 'bad' };
  if (typeof value === 'string' && value.startsWith('data:'))
    return /^data:image\/(jpeg|png);base64,/.test(value)
      ? { picture: value }
      : { text: t('proof.licence.unshown'), tone: 'unsure' };
  const parts = [value].flat().map((part) => (isObject(part) && part.vehicle_category_code) || part);
  return { text: parts.map((part) => (typeof part === 'string' ? part : JSON.stringify(part))).join(', ') };
}

/** One for each claim that was asked for. Before an answer, only their labels are of use. */
export function licenceRows(ask: MdocAsk, proved: ProvedMdoc | undefined, language: string): Row[] {
  return claimOptions(language)
    .filter(({ value }) => ask.claims[NAMESPACE]?.[value])
    .map(({ value, text }) => ({ label: text, ...shown(proved?.claims[NAMESPACE]?.[value], language) }));
}
