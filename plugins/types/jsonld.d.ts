declare module 'jsonld' {
  interface Options {
    documentLoader?: (url: string) => Promise<{ documentUrl: string; document: object }>;
    safe?: boolean;
    base?: string | null;
  }

  interface CanonizeOptions extends Options {
    skipExpansion?: boolean;
    rdfDirection?: 'i18n-datatype';
    canonizeOptions?: { algorithm: 'RDFC-1.0'; maxDeepIterations?: number; signal?: AbortSignal };
  }

  const jsonld: {
    expand(document: object, options: Options): Promise<Record<string, unknown>[]>;
    toRDF(document: unknown, options: CanonizeOptions): Promise<import('rdf-canonize').Quad[]>;
    /** Resolves to N-Quads. */
    canonize(document: object, options: CanonizeOptions): Promise<string>;
  };
  export default jsonld;
}
