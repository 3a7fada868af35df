/** The texts in a saved email (RFC 2045 and 2046): its bodies, its attachments, and any message it forwards. */
import type { DefaultTreeAdapterTypes } from 'parse5';
import { markedUtf16 } from '../bytes.ts';
import { parseHtml } from '../html/parser.ts';
import { RequestError } from './fields.ts';

const deepestPart = 10;

/** UTF-8 or marked UTF-16. Guessing at any other code page could put a garbled name on an award. */
export function decodeSavedText(bytes: Uint8Array): string {
  const utf16 = markedUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new RequestError(
      'The text is not UTF-8. Save it as UTF-8, or save the whole email as an .eml file.',
    );
  }
}

export function isMessage(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  return /^content-(type|transfer-encoding):/im.test(split(text.replace(/\r\n/g, '\n')).head);
}

export function textsOfMessage(bytes: Uint8Array): string[] {
  // One character for each byte, since every part names its own charset.
  const raw = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  // A mailbox file starts each message with a "From " line.
  const messages = raw.startsWith('From ') ? raw.split(/^From \S+ (?=.*\d:\d\d).*\r?\n/m) : [raw];
  return messages.flatMap((message) => textsOfPart(message.replace(/\r\n/g, '\n'), 0));
}

function split(part: string): { head: string; body: string } {
  const end = `\n${part}\n\n`.indexOf('\n\n');
  return { head: part.slice(0, end).replace(/\n[ \t]+/g, ' '), body: part.slice(end + 1) };
}

function textsOfPart(part: string, depth: number): string[] {
  if (depth > deepestPart)
    throw new RequestError('The email is nested too deeply. Save the innermost message.');
  const { head, body } = split(part);
  const header = (name: string) => new RegExp(`^${name}:(.*)`, 'im').exec(head)?.[1]?.trim();
  const contentType = header('content-type') ?? 'text/plain';
  const parameter = (name: string) =>
    new RegExp(`;\\s*${name}\\s*=\\s*(?:"([^"]*)"|([^;\\s]*))`, 'i').exec(contentType)?.slice(1).join('');
  const is = (type: string) => contentType.toLowerCase().startsWith(type);

  if (is('multipart/')) {
    const parts = `\n${body}`.split(`\n--${parameter('boundary') ?? ''}`).slice(1);
    const texts = parts.map((inner) => textsOfPart(inner.slice(inner.indexOf('\n') + 1), depth + 1));
    if (!is('multipart/alternative')) return texts.flat();
    // Alternatives say the same, the plainest first, but only the last can hold attachments.
    return texts.find((found) => /badge-?request/i.test(found.join())) ?? [];
  }
  if (!['text/', 'message/rfc822', 'application/json', 'application/octet-stream'].some(is)) return [];
  const raw = decodeTransfer(body, header('content-transfer-encoding')?.toLowerCase());
  if (is('message/')) return textsOfPart(raw.replace(/\r\n/g, '\n'), depth + 1);
  // A file of unknown type may be anything, such as a photo.
  if (is('application/') && !raw.includes('badgeRequest')) return [];
  const text = decodeCharset(
    Uint8Array.from(raw, (byte) => byte.charCodeAt(0)),
    parameter('charset'),
  );
  if (is('text/html')) return [textOfHtml(text)];
  return [parameter('delsp')?.toLowerCase() === 'yes' ? text.replace(/ \r?\n>* ?/g, '') : text];
}

function decodeTransfer(body: string, encoding: string | undefined): string {
  if (encoding === 'quoted-printable') {
    return body.replace(/=(?:([\dA-F]{2})|[ \t]*\n)/gi, (_, hex?: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : '',
    );
  }
  try {
    return encoding === 'base64' ? atob(body) : body;
  } catch {
    throw new RequestError('A part of the email is damaged. Save the message again.');
  }
}

function decodeCharset(bytes: Uint8Array, charset = 'us-ascii'): string {
  try {
    // Programs that say ASCII, or nothing, often mean UTF-8.
    return /ascii/i.test(charset) ? decodeSavedText(bytes) : new TextDecoder(charset).decode(bytes);
  } catch {
    return decodeSavedText(bytes);
  }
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
