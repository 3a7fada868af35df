/** The service's general refusals are worded for people with a browser. These words are for the API's clients. */
export const wordsForClients: Record<
  string,
  { title?: string; detail?: string; remedy: string } | undefined
> = {
  'not-found': {
    title: 'There is no such route',
    detail: 'The API has no operation with this method and path.',
    remedy: 'GET /api/openapi.json lists them.',
  },
  'bad-token': { remedy: 'Ask whoever runs the service for the token.' },
  'too-large': { detail: 'The body is larger than this route takes.', remedy: 'Send less at once.' },
  'too-many': { detail: 'Too many wrong tokens or codes were tried.', remedy: 'Wait as Retry-After says.' },
  unavailable: { remedy: 'Wait as Retry-After says, and send it again with the same Idempotency-Key.' },
  'not-signed': { remedy: 'Run "badgewright keys new", deploy, and give the service the key.' },
  'no-signing-key': {
    remedy: 'Set BADGEWRIGHT_KEY for the service to the text of .badgewright/private.key.',
  },
  'award-unknown': { remedy: 'GET /api/awards lists the awards.' },
  'award-revoked': { remedy: 'Reinstate it first, if that was a mistake.' },
  'award-suspended': { remedy: 'Reinstate it first.' },
  'award-expired': { remedy: 'Renew it, and offer the new award.' },
  'standing-unknown': { remedy: 'Wait as Retry-After says. GET /health says what is wrong.' },
  'verifier-busy': { remedy: 'Wait as Retry-After says, and send it again.' },
  fault: { detail: 'The service failed at this request.', remedy: 'The service’s log says where.' },
};
