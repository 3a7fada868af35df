/** Thrown from deep in a document that reads differently as JSON than as the RDF that was signed. */
export class Disguised extends Error {
  readonly term: string;

  constructor(term: string) {
    super(`The JSON and the RDF differ at ${term}.`);
    this.term = term;
  }
}
