/** The texts in a saved email that may hold a request: its body, its attachments, and any message it forwards. */
import type { DefaultTreeAdapterTypes } from 'parse5';
import { markedUtf16 } from '../bytes.ts';
import { parseHtml } from '../html/parser.ts';
import { RequestError } from './fields.ts';

const deepestForward = 10;
const mentionsRequest = (text: string) => /badge-?request/i.test(text);

export const notUtf8 = (): RequestError =>
  new RequestError('The text is not UTF-8. Save it as UTF-8, or save the whole email as an .eml file.');

/** UTF-8 or marked UTF-16. Guessing at any other code page could put a garbled name on an award. */
export function decodeSavedText(bytes: Uint8Array): string {
  const utf16 = markedUtf16(bytes);
  try {
    return new TextDecoder(utf16, { fatal: !utf16 }).decode(bytes);
  } catch {
    throw notUtf8();
  }
}

export function isMessage(bytes: Uint8Array): boolean {
  const [head = ''] = new TextDecoder().decode(bytes).split(/(?:^|\n)\r?\n/, 1);
  return /^content-(type|transfer-encoding):/im.test(head);
}

export async function textsOfMessage(bytes: Uint8Array, depth = 0): Promise<string[]> {
  if (depth > deepestForward)
    throw new RequestError('The email is nested too deeply. Save the innermost message.');
  const { default: PostalMime } = await import('postal-mime');
  const texts = [];
  for (const message of messagesIn(bytes)) {
    const parsed = await PostalMime.parse(message, { forceRfc822Attachments: true }).catch(() => {
      throw new RequestError('The email has too many parts or headers. Save the request alone.');
    });
    const { text = '', html = '', attachments } = parsed;
    // Both say the same, unless the plain one is only a note to read the other.
    texts.push(mentionsRequest(text) ? text : textOfHtml(html));
    for (const { mimeType, content } of attachments) {
      const file = new Uint8Array(content as ArrayBuffer);
      if (mimeType === 'message/rfc822') texts.push(...(await textsOfMessage(file, depth + 1)));
      else if (/^text\/|^application\/(json|octet-stream)$/.test(mimeType)) {
        const attached = new TextDecoder(markedUtf16(file)).decode(file);
        texts.push(mimeType === 'text/html' ? textOfHtml(attached) : attached);
      }
    }
  }
  return texts.filter(mentionsRequest);
}

function messagesIn(bytes: Uint8Array): Uint8Array[] {
  // One character for each byte, since every part names its own charset.
  const raw = Array.from(bytes, (byte) => String.fromCharCode(byte))
    .join('')
    .replace(/^content-type:[ \t]*text\/.*(?:\r?\n[ \t].*)*/gim, withCharset);
  // A mailbox file starts each message with a "From " line.
  const messages = raw.startsWith('From ') ? raw.split(/^From \S+ (?=.*\d:\d\d).*\r?\n/m) : [raw];
  return messages.map((message) => Uint8Array.from(message, (byte) => byte.charCodeAt(0)));
}

/** Programs that say ASCII, or nothing, often mean UTF-8. postal-mime would read it as Windows-1252, or guess. */
function withCharset(header: string): string {
  return /charset/i.test(header)
    ? header.replace(/(charset\s*=\s*"?)(us-)?ascii/i, '$1utf-8')
    : `${header}; charset=utf-8`;
}

function textOfHtml(html: string): string {
  const document = parseHtml(html);
  if (!document) throw new RequestError('The HTML of the email is too intricate. Save it as plain text.');
  return textOf(document);
}

function textOf(node: DefaultTreeAdapterTypes.Node): string {
  if ('value' in node) return node.value;
  if (!('childNodes' in node) || node.nodeName === 'head') return '';
  const inner = node.childNodes.map(textOf).join('');
  return /^(br|p|div|li|tr)$/.test(node.nodeName) ? `\n${inner}\n` : inner;
}
