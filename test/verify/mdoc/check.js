import { decode, encode, Tagged } from 'cborg';
import { verify } from '../../../plugins/verify/index.ts';

export const session = { kind: 'dc-api', origin: 'https://verifier.example', nonce: 'fresh' };

/** Any fetch or exception would end as `input.interrupted`, or be thrown from here. */
export async function check(input, options) {
  const faults = [];
  const note = (fault) => faults.push(fault);
  const report = await verify(input, { fetch: note, onError: note, ...options });
  if (faults.length > 0) throw new Error('The verifier fetched or threw.', { cause: faults[0] });
  return report;
}

/** The report on a wallet's answer, with its IACA trusted and its session given. */
export async function present(wallet, options, change) {
  const response = await wallet.respond({ session });
  const input = change ? edited(response, change) : response;
  return check(input, { trust: [wallet.iaca], mdoc: { session }, ...options });
}

/** The verdict, then the codes of the checks that failed or could not be made. */
export function outcome({ verdict, checks }) {
  const faults = checks.filter(({ status }) => status === 'failed' || status === 'undetermined');
  return [verdict, ...faults.map(({ code }) => code)];
}

export const decoded = (bytes) => decode(bytes, { useMaps: true, tags: Tagged.preserve(0, 24, 1004) });

/** `change` gets the first document and the whole response, as Maps. */
export function edited(bytes, change) {
  const response = decoded(bytes);
  change(response.get('documents')[0], response);
  return encode(response);
}
