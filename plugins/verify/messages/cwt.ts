export const cwtMessages = {
  'cwt.decoded': 'It is a compact credential ({prefix}).',
  'cwt.unknown-prefix': 'This verifier cannot read this version of compact credential.',
  'cwt.garbled': 'This code is cut short or damaged. Scan or copy it again.',
  'cwt.over-limit': 'It was not read: the limit is {megabytes} MB, nested {depth} deep.',
  'cwt.skipped': 'This check was turned off.',
  'cwt.undefined-terms': 'Its contexts do not define: {terms}.',
  'cwt.too-complex': 'It is too large for its terms to be looked up.',
} as const;
