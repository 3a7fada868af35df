/**
 * A request in the body of an email. Mail programs wrap and quote lines at will, so line breaks mean nothing:
 * a value runs from its `[label]` to the next, and a line break within one is written `¶`.
 */
import { formatVersion, requestFromFields, RequestError, requestToFields, type Request } from './fields.ts';

export function requestToMailText(request: Request): string {
  const evidence = request.type === 'application' ? request.evidence : [];
  if (evidence.some(({ image }) => image)) throw new RequestError('Images can only be sent as a file.');
  const entries = [
    ...Object.entries(requestToFields(request)).filter(([label, value]) => label !== 'evidence' && value),
    ...evidence.flatMap(({ url = '', reflection }): [string, string][] => [
      ['url', url],
      ['reflection', reflection],
    ]),
  ];
  const lines = entries.map(([label, value]) => `[${label}] ${escape(value)}`);
  return [`[badge-request-${formatVersion}]`, ...lines, '[end]', ''].join('\n');
}

const escape = (value: string) => value.replace(/[\\[<>¶]/g, '\\$&').replaceAll('\n', '¶\n');

const unescape = (value: string) =>
  value.replace(/\\ ?(.)| ?¶ ?/g, (_, escaped?: string) => escaped ?? '\n').trim();

/** Every request in the text, which may have anything around them. */
export function readMailText(text: string): Request[] {
  const flat = text
    .replace(/^[ \t>]+/gm, '')
    .replace(/\s+/g, ' ')
    // Some programs follow every address with a link to it.
    .replace(/(?<!\\)<(mailto:|https?:|tel:)[^<>]*>/g, '');
  const requests: Request[] = [];
  let open: [label: string, value: string][] | undefined;
  for (const [, label = '', value = ''] of flat.matchAll(/(?<!\\)\[([a-z\d-]+)\]((?:\\.|[^\\[])*)/g)) {
    const version = /^badge-request-(\d+)$/.exec(label)?.[1];
    if (version) {
      if (open) break;
      open = [['version', version]];
    } else if (open && label === 'end') {
      requests.push(readEntries(open));
      open = undefined;
    } else open?.push([label, unescape(value)]);
  }
  if (open) throw new RequestError('The request is cut short before its [end] line. Ask for it as a file.');
  return requests;
}

function readEntries(entries: [string, string][]): Request {
  const all = (wanted: string) => entries.filter(([label]) => label === wanted).map(([, value]) => value);
  // An address has no spaces of its own, so any in it come from wrapping.
  const unwrap = (value = '') => value.replaceAll(' ', '');
  const fields = Object.fromEntries(entries);
  const reflections = all('reflection');
  return requestFromFields({
    ...fields,
    badgeRequest: Number(fields.version),
    badge: unwrap(fields.badge),
    email: unwrap(fields.email),
    evidence: all('url').map((url, index) => ({ url: unwrap(url), reflection: reflections[index] })),
  });
}
