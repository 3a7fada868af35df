/** What one verification may cost, whatever the badge asks for. */
export interface Limits {
  /** For one fetch, from the request to the last byte. */
  timeoutMs: number;
  /** For the input and for each fetched document. */
  maxBytes: number;
  maxFetches: number;
  /** How often one input may lead to another, as an address leads to a page and the page to an assertion. */
  maxDepth: number;
}

export const defaultLimits: Limits = {
  timeoutMs: 15_000,
  maxBytes: 10_000_000,
  maxFetches: 30,
  maxDepth: 8,
};
