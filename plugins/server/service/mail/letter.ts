/** A letter of the service's own, as text and as HTML. */
import type { Site } from '../../../content/model/index.ts';
import { escapeAttribute, escapeText } from '../../../formats/xml.ts';
import { composeTo, oneLine, readSender, type Mail } from '../../../issuing/notify/index.ts';
import type { Workspace } from '../../../storage/index.ts';
import { wordsIn } from '../../web/index.ts';
import type { About } from '../tokens.ts';

export interface Letter extends About {
  to: string;
  subject: string;
  /** Plain text. */
  paragraphs: string[];
  link?: { text: string; url: string };
  /** A token to end the link's URL with. It is issued as the letter goes, so it is never stored, and has its full time. */
  token?: { purpose: string; minutes: number; data: unknown };
  language?: string;
  /** It is dropped if it could not be sent by then. */
  expires?: Date;
}

type Words = Pick<Letter, 'to' | 'subject' | 'paragraphs' | 'link' | 'language'>;

// Mail programs drop style sheets, and some drop the attributes of <html> too.
const BODY = 'font-family:system-ui,sans-serif;font-size:16px;line-height:1.5;max-width:36em';
const BUTTON =
  'display:inline-block;padding:10px 20px;border-radius:6px;background:#1f2937;color:#fff;font-weight:600;text-decoration:none';

function htmlOf({ subject, paragraphs, link, language = 'en' }: Words): string {
  const tongue = `lang="${escapeAttribute(language)}" dir="${wordsIn(language).direction}"`;
  const [first = '', ...rest] = paragraphs.map(
    (text) => `<p>${escapeText(text).replaceAll('\n', '<br>')}</p>`,
  );
  const button = link && [
    `<p><a href="${escapeAttribute(link.url)}" style="${BUTTON}">${escapeText(link.text)}</a></p>`,
    `<p dir="ltr" style="font-size:13px;word-break:break-all">${escapeText(link.url)}</p>`,
  ];
  return [
    `<!DOCTYPE html>\n<html ${tongue}>`,
    `<head><meta charset="utf-8"><title>${escapeText(subject)}</title></head>`,
    `<body><div ${tongue} style="${BODY}">`,
    ...[first, ...(button ?? []), ...rest],
    '</div></body></html>\n',
  ].join('\n');
}

const UNENCODED = 'Content-Type: text/plain; charset=utf-8\nContent-Transfer-Encoding: 8bit\n\n';

/** `asFile` is for a letter that may be read in an editor, where quoted-printable would cut its link in two. */
export function composeLetter(
  words: Words,
  { issuer }: Site,
  env: Workspace['env'],
  asFile = false,
): Promise<Mail> {
  const { to, subject, paragraphs, link } = words;
  const text = `${paragraphs.toSpliced(1, 0, ...(link ? [link.url] : [])).join('\n\n')}\n`;
  const content = {
    subject: oneLine(subject),
    text: asFile ? { raw: UNENCODED + text } : text,
    html: htmlOf(words),
  };
  return composeTo(content, { email: to }, { issuer, sender: readSender(env, issuer) });
}
