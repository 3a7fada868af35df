/** The routes that a wallet calls itself, with no person and no cookie. */
export const endpoints = {
  issuerMetadata: '/.well-known/openid-credential-issuer',
  serverMetadata: '/.well-known/oauth-authorization-server',
  token: '/wallet/token',
  nonce: '/wallet/nonce',
  credential: '/wallet/credential',
};

export const AUTHORIZE = '/wallet/authorize';

/** Of the credential issuer, and of its authorization server. Wallets compare it letter for letter. */
export const identifierOf = (url: string): string => new URL(url).origin;
