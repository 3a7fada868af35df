/** What the pages and the commands use beside `verify`. It loads no reader, so anything may import it. */
export { namesAnIssuer } from './checks/trust.ts';
export { defaultLimits, Fetcher, FetchRefused, type Fetch, type Fetched } from './fetcher.ts';
export { toInput } from './inputs/input.ts';
export { addressIn } from './inputs/sniff.ts';
export type { MdocOptions, MdocSession } from './standards/mdoc/options.ts';
export { isMdoc } from './standards/mdoc/sniff.ts';
export * from './summary.ts';
export { verdictOfCheck } from './verdict.ts';
