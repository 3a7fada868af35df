/** A badge in a PNG is one uncompressed iTXt chunk. Pixels are never decoded. */
import { concat, latin1, utf8 } from '../bytes.ts';
import { escapeUnwritable, type BakedBadge, type BakingVersion, type Carrier } from './badge-text.ts';
import { BakingError, decodeStrictly } from './error.ts';

const SIGNATURE = '\x89PNG\r\n\x1a\n';
const KEYWORDS = { 2: 'openbadges', 3: 'openbadgecredential' };
/** The signature and IHDR, whose length is fixed. */
const HEADER_LENGTH = 33;
const LONE_SURROGATE = /\p{Cs}/gu;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

interface BadgeChunk {
  type: string;
  version: BakingVersion;
  /** From its length to its CRC. */
  bytes: Uint8Array;
}

export function parsePng(image: Uint8Array): Carrier {
  if (latin1(image, 0, SIGNATURE.length) !== SIGNATURE)
    throw new BakingError(
      'not-an-image',
      'This begins like a PNG, but its signature is damaged or cut short.',
    );
  const badges: BadgeChunk[] = [];
  const kept: Uint8Array[] = [];
  const view = viewOf(image);
  let keptFrom = 0;

  for (let at = SIGNATURE.length, type = ''; type !== 'IEND';) {
    const end = at + 12 > image.length ? Infinity : at + 12 + view.getUint32(at);
    if (end > image.length)
      throw new BakingError('truncated', 'The PNG is cut short: it ends before its last chunk.');
    type = latin1(image, at + 4, 4);
    if (at === SIGNATURE.length && (type !== 'IHDR' || end !== HEADER_LENGTH)) {
      throw new BakingError('malformed', 'The PNG is damaged: it does not begin with a header chunk.');
    }
    const version = /^[itz](TXt|EXt)$/.test(type) && versionOfKeyword(image.subarray(at + 8, end - 4));
    if (version) {
      badges.push({ type, version, bytes: image.subarray(at, end) });
      kept.push(image.subarray(keptFrom, at));
      keptFrom = end;
    }
    at = end;
  }
  kept.push(image.subarray(keptFrom));

  return {
    read() {
      // Some bakers left the legacy tEXt chunk in front of the iTXt that replaced it.
      const chunk = badges.find(({ type }) => type === 'iTXt') ?? badges[0];
      return chunk && readChunk(chunk);
    },
    strip: () => concat(kept),
    baker() {
      const plain = concat(kept);
      const [header, rest] = [plain.subarray(0, HEADER_LENGTH), plain.subarray(HEADER_LENGTH)];
      return (text, version) => concat([header, writeChunk(text, version), rest]);
    },
  };
}

function versionOfKeyword(data: Uint8Array): BakingVersion | undefined {
  return ([2, 3] as const).find(
    (version) => latin1(data, 0, KEYWORDS[version].length + 1) === `${KEYWORDS[version]}\0`,
  );
}

function readChunk({ type, version, bytes }: BadgeChunk): BakedBadge {
  if (viewOf(bytes).getInt32(bytes.length - 4) !== crc32(bytes.subarray(4, -4))) {
    throw new BakingError(
      'bad-crc',
      'The badge in the PNG is damaged: its chunk does not match its checksum (CRC).',
    );
  }
  const data = bytes.subarray(8 + KEYWORDS[version].length + 1, -4);
  if (type === 'tEXt') return { text: decodeStrictly(data, 'latin1', 'The badge in the PNG'), version };
  if (type !== 'iTXt' || data[0]) {
    throw new BakingError(
      'compressed',
      'The badge in the PNG is compressed, which the baking standard forbids.',
    );
  }
  // After the compression flag and method come a language tag and a translated keyword, each ending in a zero.
  const languageEnd = data.indexOf(0, 2);
  const keywordEnd = languageEnd < 0 ? -1 : data.indexOf(0, languageEnd + 1);
  if (keywordEnd < 0)
    throw new BakingError('malformed', 'The badge in the PNG is damaged: its chunk has no text.');
  return { text: decodeStrictly(data.subarray(keywordEnd + 1), 'utf-8', 'The badge in the PNG'), version };
}

function writeChunk(text: string, version: BakingVersion): Uint8Array {
  // The outer zeros make room for the length and the CRC. Some readers need the five after the keyword to be zero.
  const chunk = utf8(
    `\0\0\0\0iTXt${KEYWORDS[version]}\0\0\0\0\0${escapeUnwritable(text, LONE_SURROGATE, 'a PNG')}\0\0\0\0`,
  );
  const view = viewOf(chunk);
  view.setUint32(0, chunk.length - 12);
  view.setInt32(chunk.length - 4, crc32(chunk.subarray(4, -4)));
  return chunk;
}

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++)
    crc = (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
