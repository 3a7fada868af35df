export const signedMessages = {
  'signature.intact': 'Nothing in it has changed since it was signed with the key at {url}.',
  'signature.mismatch': 'Its signature does not fit. It was altered, cut short or signed with another key.',
  'signature.garbled':
    'This signed badge is cut short or damaged. Copy all of it again, or ask for the original file.',
  'signature.refused': 'It is signed by a method ({algorithm}) that cannot show who made it.',
  'signature.unknown-algorithm': 'It is signed by a method ({algorithm}) that this verifier does not have.',

  'key.none': 'No key was found with which to check its signature.',
  'key.unusable': 'There is no public key at {url} that can check this kind of signature ({algorithm}).',
  'key.weak': 'The key at {url} is too short ({bits} bits) for its signatures to be relied on.',
  'key.named': 'The issuer at {issuer} names that key as its own.',
  'key.not-named': 'Nothing shows that the key at {url} is the issuer’s, so anyone could have signed this.',
  'key.other-owner': 'The key at {url} says that it belongs to {owner}, which is not this issuer.',
} as const;
