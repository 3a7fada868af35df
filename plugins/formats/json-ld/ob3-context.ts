/** The contexts of the credentials that a site issues. Apart from contexts.ts, which is slow to load. */
export const CREDENTIALS_CONTEXT = 'https://www.w3.org/ns/credentials/v2';
export const OB_3_0_3 = 'https://purl.imsglobal.org/spec/ob/v3p0/context-3.0.3.json';
export const CONTEXT = [CREDENTIALS_CONTEXT, OB_3_0_3];

/** As 1EdTech defines it. Verifiers that bundle an earlier copy of its context lack this term. */
export const endorsementJwtTerm = {
  endorsementJwt: {
    '@id': 'https://purl.imsglobal.org/spec/vc/ob/vocab.html#endorsementJwt',
    '@container': '@set',
  },
};
