/** What can be said of an award in any format. */
export const awardMessages = {
  'structure.complete': 'It has everything that {standard} requires.',
  'structure.sufficient': 'It has everything that is needed to check it.',
  'structure.missing': 'Information that every badge must have is missing: {fields}.',
  'structure.malformed': 'Some information is not in the form that the standard requires: {fields}.',
  'structure.unreadable': 'Information that is needed to check it is missing or cannot be read: {fields}.',
  'structure.slip-missing':
    'It leaves out details that {standard} asks for, which does not affect the result: {fields}.',
  'structure.slip-malformed':
    'Some details are not written as {standard} asks, which does not affect the result: {fields}.',

  'revocation.not-revoked': 'The issuer has not withdrawn it.',
  'revocation.revoked': 'The issuer has withdrawn this badge.',
  'revocation.revoked-because': 'The issuer has withdrawn this badge. The reason given is “{reason}”.',
  'revocation.unreadable-list': 'The issuer’s list of withdrawn badges could not be understood.',
  'revocation.no-id': 'It has no id to look for in the issuer’s list of withdrawn badges.',

  'dates.issued': 'It was issued on {date}.',
  'dates.not-yet': 'It does not take effect until {date}.',
  'dates.never-expires': 'It does not expire.',
  'dates.expires': 'It holds until {date}.',
  'dates.expired': 'It expired on {date}.',
  'dates.backwards': 'Its expiry date is earlier than its date of issue.',

  'recipient.not-asked': 'No email address was given, so whose badge it is was not checked.',
  'recipient.match': 'It was awarded to the email address given.',
  'recipient.mismatch':
    'It was not awarded to the email address given. The holder may have used another one.',
  'recipient.not-email':
    'It does not name its holder by email address, so the one given could not be compared.',
  'recipient.none': 'It gives no address or identifier for its holder, so whose it is cannot be checked.',
  'recipient.did-match': 'It was awarded to the DID given.',
  'recipient.did-mismatch': 'It was not awarded to the DID given.',
  'recipient.not-did': 'It does not name its holder by a DID, so the one given could not be compared.',
} as const;
