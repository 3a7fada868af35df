/** Presentations, and what the reader may ask of any badge beyond its being real. */
export const presentationMessages = {
  'presentation.too-many': 'It holds {count} credentials, and no more than {limit} are checked at once.',
  'presentation.empty': 'It holds no credential, so it shows only who signed it.',
  'presentation.not-a-credential': 'This entry is not a credential.',
  'presentation.unsupported-envelope': 'It is wrapped in a form that this verifier cannot open.',
  'presentation.part-valid': 'Credential {number} is valid.',
  'presentation.part-expired': 'Credential {number} has expired.',
  'presentation.part-not-yet-valid': 'Credential {number} is not valid yet.',
  'presentation.part-revoked': 'Credential {number} was withdrawn by its issuer.',
  'presentation.part-invalid': 'Credential {number} is not valid.',
  'presentation.part-undetermined': 'Credential {number} could not be checked.',
  'presentation.unsigned':
    'Possession was not shown: nobody signed this presentation, so anyone with a copy of its credentials could have made it.',
  'presentation.no-holder': 'It names no holder. It was signed by {signer}.',
  'presentation.not-by-holder': 'It names {holder} as its holder, but was signed by {signer}.',
  'presentation.recipient-not-asked': 'No email address was given to compare with its credentials.',
  'presentation.recipient-match': 'Every credential in it was awarded to the recipient given.',
  'presentation.recipient-mismatch': 'A credential in it was not awarded to the recipient given.',
  'presentation.recipient-unknown': 'Not every credential in it could be compared with the recipient given.',

  'ownership.proved': 'Credential {number} is about {subject}, who signed this presentation.',
  'ownership.stranger':
    'Credential {number} is about {subject}, who did not sign this presentation. Someone else is showing it.',
  'ownership.unproved': 'Credential {number} is about {subject}, whose signature could not be confirmed.',
  'ownership.no-did':
    'Credential {number} does not name its subject by a DID, so it cannot be tied to whoever presents it. Anyone with a copy could have done so.',

  'challenge.match': 'It was signed for the challenge given.',
  'challenge.mismatch': 'It was not signed for the challenge given. It may be a copy of an earlier one.',
  'challenge.unproved': 'Its challenge counts only under a confirmed signature, and there is none.',
  'challenge.own': 'No challenge was given. It was signed for “{value}”.',
  'challenge.none': 'No challenge was given, and it was signed for none.',
  'challenge.not-fresh':
    'Freshness was not shown: without a challenge of your own, this could be a copy of an earlier presentation.',
  'challenge.no-presentation':
    'A challenge was given. Only a presentation can answer one, and this is not one.',

  'domain.match': 'It was signed for the domain given.',
  'domain.mismatch': 'It was not signed for the domain given. It may have been meant for someone else.',
  'domain.unproved': 'Its domain counts only under a confirmed signature, and there is none.',
  'domain.own': 'No domain was given. It was signed for “{value}”.',
  'domain.none': 'No domain was given, and it was signed for none.',
  'domain.no-presentation': 'A domain was given. Only a presentation is signed for one, and this is not one.',

  'trust.listed': 'Its issuer is on your list, as {entry}.',
  'trust.not-listed': 'It comes from {issuer}, which is not among the issuers that you trust.',
  'trust.unproved': 'Its issuer was not confirmed, so it could not be compared with those that you trust.',
  'trust.no-credential': 'It holds no credential from an issuer that you trust.',
} as const;
