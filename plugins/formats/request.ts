/** What the claim page and the application form hand to the issuer: as a file, as mail text or as form fields. */
import { isObject, parseJson } from './json.ts';
import { RequestError, requestFromFields, type Request } from './request/fields.ts';
import { readMailText } from './request/mail-text.ts';
import { decodeSavedText, isMessage, notUtf8, textsOfMessage } from './request/message.ts';

export * from './request/fields.ts';
export { requestToMailText } from './request/mail-text.ts';

/** Reads a request's file, mail text, a saved message with its attachments, or a form service's JSON export. */
export async function parseRequests(bytes: Uint8Array): Promise<Request[]> {
  const text = isMessage(bytes) ? undefined : decodeSavedText(bytes);
  if (text && looksLikeJson(text)) return readJson(text);
  const texts = text === undefined ? await textsOfMessage(bytes) : [text];
  const requests = texts.flatMap((part) => (isRequestFile(part) ? readJson(part) : readMailText(part)));
  if (requests.length === 0) {
    throw new RequestError(
      'No request was found. Give the file that the page saved, the whole email, or a form export.',
    );
  }
  // What a part's charset could not decode must not reach an award.
  if (text === undefined && JSON.stringify(requests).includes('\uFFFD')) throw notUtf8();
  // A reply quotes the request again, and a message often has it both as text and as HTML.
  return [...new Map(requests.map((request) => [JSON.stringify(request), request])).values()];
}

const looksLikeJson = (text: string) => /^\s*(\{|\[\s*[{\]])/.test(text);
const isRequestFile = (text: string) => looksLikeJson(text) && text.includes('"badgeRequest"');

function readJson(text: string): Request[] {
  const json = parseJson(text);
  if (json === undefined) throw new RequestError('The JSON is damaged or cut short. Save the file again.');
  const list = isObject(json) ? json.submissions : json;
  if (!Array.isArray(list)) return [readEntry(json)];
  return list.map((entry, index) => {
    try {
      return readEntry(entry);
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      throw new RequestError(`Entry ${index + 1}: ${error.message}`);
    }
  });
}

/** Some form services put what was posted inside a record of their own. */
function readEntry(entry: unknown): Request {
  if (!isObject(entry)) throw new RequestError('This is not a request: it has no fields.');
  return requestFromFields([entry.data, entry.fields].find(isObject) ?? entry);
}
