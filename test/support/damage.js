/** Seeded ways to spoil a sample. `FUZZ_SCALE=50 FUZZ_SEED=7 npx vitest run damaged tampering` searches further. */
import fc from 'fast-check';

const { FUZZ_SCALE = 1, FUZZ_SEED = 1 } = process.env;

export const runs = (count) => ({ seed: Number(FUZZ_SEED), numRuns: count * Number(FUZZ_SCALE) });

/** The largest lengths of PNG, gzip and CBOR, and CBOR's open-ended containers. */
const hugeLengths = [
  'ffffffff',
  '7fffffff',
  '5affffffff',
  '9affffffff',
  'bbffffffffffffffff',
  '9f',
  'bf',
  '5f',
];

const replace = (bytes, at, length, part) =>
  Buffer.concat([bytes.subarray(0, at), part, bytes.subarray(at + length)]);

const edits = {
  flip: (bytes, at, n) => replace(bytes, at, 1, Buffer.of(bytes[at] ^ (1 << (n % 8)))),
  truncate: (bytes, at) => bytes.subarray(0, at),
  drop: (bytes, at, n) => replace(bytes, at, 1 + (n % 16), Buffer.of()),
  splice: (bytes, at, n) => replace(bytes, at, 0, bytes.subarray(n % bytes.length).subarray(0, 1 + (n % 41))),
  repeat: (bytes, at, n) => replace(bytes, at, 0, Buffer.alloc(2000, bytes.subarray(at, at + 1 + (n % 8)))),
  lengthen(bytes, at, n) {
    const length = Buffer.from(hugeLengths[n % hugeLengths.length], 'hex');
    return replace(bytes, at, length.length, length);
  },
};

const anyNumber = fc.noBias(fc.nat());

/** The bytes of one of the samples, after up to three edits. */
export function damaged(...samples) {
  const edit = fc.tuple(fc.constantFrom(...Object.values(edits)), anyNumber, anyNumber);
  const apply = (bytes, [change, at, n]) => (bytes.length > 0 ? change(bytes, at % bytes.length, n) : bytes);
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([sample, chosen]) => chosen.reduce(apply, Buffer.from(sample)));
}

/** Long enough that a reader which takes quadratic time would not finish. */
export const flood = (unit, length = 500_000) => unit.repeat(length / unit.length);

const isBranch = (value) => value instanceof Map || Array.isArray(value) || value?.constructor === Object;
const entriesOf = (branch) => (branch instanceof Map ? [...branch] : Object.entries(branch));

function rebuilt(branch, entries) {
  if (Array.isArray(branch)) return entries.map(([, value]) => value);
  return branch instanceof Map ? new Map(entries) : Object.fromEntries(entries);
}

/** The smallest change, which is the likeliest to leave the value well-formed. */
function nudged(leaf) {
  if (leaf instanceof Uint8Array) return Uint8Array.of(leaf[0] ^ 1, ...leaf.subarray(1));
  if (typeof leaf !== 'string') return typeof leaf === 'number' ? leaf + 1 : !leaf;
  return /^\d{4}-/.test(leaf) ? leaf.replace(/\d+/, (year) => Number(year) + 1) : `${leaf}x`;
}

/** `[what was done, copy]` for each leaf changed, each member removed, and a member added to each branch. */
export function* everyEdit(value, path = '') {
  if (!isBranch(value)) return yield [`change ${path}`, nudged(value)];
  const entries = entriesOf(value);
  const free = ['description', 'name', 'added'].find((name) => entries.every(([key]) => key !== name));
  yield [`add ${path}/${free}`, rebuilt(value, [...entries, [free, 'Added']])];
  for (const [index, [key, member]] of entries.entries()) {
    yield [`remove ${path}/${key}`, rebuilt(value, entries.toSpliced(index, 1))];
    for (const [what, copy] of everyEdit(member, `${path}/${key}`))
      yield [what, rebuilt(value, entries.with(index, [key, copy]))];
  }
}

const oddValues = fc.oneof(
  fc.constantFrom(null, true, 0, -1, 1e308, '', [], {}, [[]], [null], 'constructor', '__proto__', 'http://['),
  fc.constantFrom({ toString: 1 }, { id: {} }, { type: 1 }, { '@value': 1 }, '\ud800', '%', 'did:web:%'),
  fc.jsonValue({ maxDepth: 2 }),
);

function replaced(value, [step, ...rest], odd) {
  const entries = isBranch(value) && step !== undefined ? entriesOf(value) : [];
  if (entries.length === 0) return odd;
  const index = step % entries.length;
  const [key, member] = entries[index];
  return rebuilt(value, entries.with(index, [key, replaced(member, rest, odd)]));
}

/** A copy of the document in which one member, at any depth, is something unexpected. */
export const misshapen = (document) =>
  fc
    .tuple(fc.array(anyNumber, { minLength: 1, maxLength: 5 }), oddValues)
    .map(([steps, odd]) => replaced(document, steps, odd));
