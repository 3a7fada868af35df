declare module 'rdf-canonize' {
  export interface Term {
    termType: 'NamedNode' | 'BlankNode' | 'Literal' | 'DefaultGraph';
    value: string;
    datatype?: { value: string };
    language?: string;
  }

  export type Quad = Record<'subject' | 'predicate' | 'object' | 'graph', Term>;

  /** Resolves to N-Quads. */
  export function canonize(
    dataset: Quad[],
    options: { algorithm: 'RDFC-1.0'; maxWorkFactor: number },
  ): Promise<string>;
}
