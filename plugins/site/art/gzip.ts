import { BAD_GZIP, unpacked } from '../../content/files/index.ts';
import { UnusableArt } from './unusable-art.ts';

/** Bytes that are not gzipped pass as they are. */
export function gunzipped(bytes: Uint8Array): Uint8Array {
  const plain = unpacked(bytes);
  if (!plain) throw new UnusableArt(`The file ${BAD_GZIP}`);
  return plain;
}
