import { isObject } from '../../formats/json.ts';
import { rasterType } from '../../formats/raster.ts';
import { findingOf, type FindingArguments } from '../finding.ts';
import type { Session } from '../session.ts';
import type { Input } from './input.ts';

/** What was handed in is plainly no badge. What a host sent may be its error page, so that settles nothing. */
export function recordNoBadge(input: Input, session: Session, ...args: FindingArguments): void {
  session.record('input', input.url ? 'undetermined' : 'failed', findingOf(...args));
}

/** Names the likeliest reason why no other reader took the input. */
export function read(input: Input, session: Session): undefined {
  const { text, json, url } = input;
  const isCredential = isObject(json) && ['@context', 'recipient', 'proof'].some((key) => key in json);

  if (isCredential) session.undetermined('input', 'input.unsupported');
  else if (rasterType(input.bytes, ['gif', 'tiff', 'heif']))
    session.undetermined('input', 'qr.picture-format');
  else if (url) recordNoBadge(input, session, 'input.nothing-at', { url });
  else if (text === '') recordNoBadge(input, session, 'input.empty');
  else if (json === undefined && /^[{[]/.test(text)) recordNoBadge(input, session, 'input.broken-json');
  else recordNoBadge(input, session, 'input.unrecognised');
}
