export const endorsementMessages = {
  'endorsement.confirmed': 'The endorsement by “{name}” is confirmed by {url}.',
  'endorsement.about-other': 'An endorsement was given to something else ({subject}), and does not count.',
  'endorsement.not-by-endorser':
    'An endorsement is not vouched for by the endorser that it names, and does not count.',
  'endorsement.self': 'An endorsement comes from the issuer itself, so it is not an independent opinion.',
  'endorsement.revoked': 'An endorsement has been withdrawn by its endorser, and no longer counts.',
  'endorsement.expired': 'An endorsement has expired, and no longer counts.',
  'endorsement.not-yet-valid': 'An endorsement has not taken effect yet, and does not count.',
  'endorsement.unconfirmed': 'An endorsement could not be confirmed, and does not count. {reason}',
  'endorsement.incomplete': 'Its record or its endorser’s profile lacks these, or has them wrong: {fields}.',
  'endorsement.too-many': 'It shows {count} endorsements. Only the first {limit} were checked.',
} as const;
