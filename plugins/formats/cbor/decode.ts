/** CBOR that a stranger wrote, read strictly and within limits. Maps come back as Map, tags as Tagged. */
import { decode, Tagged, Tokenizer, Type, type DecodeOptions } from 'cborg';

export const cborLimits = { bytes: 2_000_000, depth: 32 };

export class CborError extends Error {
  readonly code: 'too-large' | 'too-deep' | 'malformed';

  constructor(code: CborError['code'], options?: ErrorOptions) {
    super(`The CBOR is ${code.replace('-', ' ')}.`, options);
    this.code = code;
  }
}

/** Dates, COSE messages, embedded CBOR, URIs, UUIDs, CWTs and byte arrays. */
const tags = Tagged.preserve(0, 1, 17, 18, 24, 32, 37, 61, 64, 100, 1004);
const options: DecodeOptions = {
  useMaps: true,
  rejectDuplicateMapKeys: true,
  allowIndefinite: true,
  allowBigInt: true,
  tags,
};

/** Reads tokens without building anything, since the decoder recurses as deep as the data goes. */
function checkDepth(bytes: Uint8Array): void {
  const tokens = new Tokenizer(bytes, options);
  const awaited: number[] = [];
  while (!tokens.done()) {
    const { type, value } = tokens.next() as { type: Type; value: number };
    if (type === Type.break) awaited.pop();
    const inside = type === Type.map ? value * 2 : type === Type.array ? value : Number(type === Type.tag);
    if (inside > 0 && awaited.push(inside) > cborLimits.depth) throw new CborError('too-deep');
    // A finished item counts for its container, which may be finished by it.
    for (let finished = inside === 0; finished && awaited.length > 0;) {
      const left = (awaited.pop() ?? 0) - 1;
      finished = left === 0;
      if (!finished) awaited.push(left);
    }
  }
}

export function decodeCbor(bytes: Uint8Array): unknown {
  if (bytes.length > cborLimits.bytes) throw new CborError('too-large');
  try {
    checkDepth(bytes);
    return decode(bytes, options);
  } catch (cause) {
    throw cause instanceof CborError ? cause : new CborError('malformed', { cause });
  }
}
