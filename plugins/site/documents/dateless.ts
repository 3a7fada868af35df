/** The date of a signed document that has none of its own, since a build never reads the clock. */
export const ALWAYS = '1970-01-01T00:00:00Z';
