/** Verifiable Credentials, their proofs and their status. */
export const credentialMessages = {
  'credential.jwt-differs': 'The signed token and the credential inside it disagree on: {claims}.',
  'input.unchecked-format':
    'This is in a format that this verifier does not check: {format}. It may well be real. Ask its issuer where to verify it.',
  'credential.learner-record':
    'It is a Comprehensive Learner Record (CLR). The credentials inside it were not checked: verify each by itself.',
  'credential.no-endorsement': 'It is not an endorsement credential.',

  'schema.fits': 'It follows the rules that it names, at {url}.',
  'schema.breaks': 'It breaks the rules that it names, at {url}: {reason}.',
  'schema.unreachable': 'It names rules to follow, but they could not be read from {url}.',
  'schema.unusable': 'It names rules to follow, but those at {url} are faulty or too costly to apply.',
  'schema.unknown-type': 'It names rules to follow, at {url}, of a kind that this verifier cannot apply.',
  'schema.too-many': 'It names {count} sets of rules to follow. This verifier applies at most {limit}.',

  'status.none': 'It names no list of withdrawn credentials, so there is none to look it up in.',
  'status.suspended': 'The issuer has suspended it. It does not hold unless the issuer reinstates it.',
  'status.not-suspended': 'The issuer has not suspended it.',
  'status.refresh': 'The issuer has a newer version of it.',
  'status.message': 'The issuer gives its status as “{status}”.',
  'status.unknown-type':
    'Whether it has been withdrawn is recorded in a way that this verifier cannot read: {type}.',
  'status.unknown-purpose': 'It has a status whose meaning this verifier does not know: {purpose}.',
  'status.bad-entry': 'It does not say properly where to look up whether it has been withdrawn.',
  'status.too-many': 'It has {count} statuses to look up. Only the first {limit} were checked.',
  'status.unreadable': 'The status list at {url} could not be understood, so it may have been withdrawn.',
  'status.too-large': 'The status list at {url} is too large to check, so it may have been withdrawn.',
  'status.foreign': 'The status list at {url} is not from its issuer, so it may have been withdrawn.',
  'status.other-signer': 'The issuer chose the status list at {url}, but another signed that list: {signer}.',
  'status.unconfirmed': 'The status list at {url} cannot be relied on. Of that list: {reason}',
  'status.other-purpose': 'The status list at {url} is not a list for {purpose}, so it settles nothing.',
  'status.out-of-range': 'The status list at {url} has no entry for it, so it may have been withdrawn.',
  'status.ambiguous':
    'The status list at {url} is of an old kind that is read in two ways, and one of them says that it has been withdrawn. Ask the issuer.',

  'proof.none': 'It carries no signature, so anyone could have written it.',
  'proof.intact': 'Nothing in it has changed since it was signed.',
  'proof.malformed': 'Its signature is incomplete or damaged ({field}). Ask for the original file.',
  'proof.wrong-purpose': 'It was signed for another purpose than the one needed here ({purpose}).',
  'proof.expired': 'Its signature ran out on {date}.',
  'proof.broken-chain': 'Its signature builds on an earlier one ({id}) that has been removed.',
  'proof.too-complex': 'It is too large or too tangled for its signature to be checked.',
  'proof.unread': 'Its signature could not be checked, as it is not clear what was signed.',
  'proof.others-failed': 'It also carries a signature that does not hold. One good signature is enough.',

  'context.defined': 'Every statement in it is defined, and covered by the signature.',
  'context.as-written': 'The signature covers every statement in it exactly as written.',
  'context.unreachable': 'The definitions of its terms could not be read from {url}.',
  'context.undefined': 'It holds something that its signature cannot cover, as nothing defines it: {term}.',
  'context.invalid': 'The definitions of its terms are broken or contradict each other ({reason}).',
  'context.disguised': 'It is written so that it reads differently from what was signed ({term}).',
  'context.renamed': 'The label “{term}” is not covered by the signature, though the value beside it is.',

  'key.listed': 'The key is listed at {url} as one that may sign this.',
  'key.is-identifier': 'The key is the one that {controller} stands for.',
  'key.untied': 'Nothing shows that the key belongs to {controller}, so anyone could have signed this.',
  'key.no-controller': 'It does not say who should have signed it, so anyone could have.',
  'key.not-found': 'The key that it names ({id}) is not listed at {url}.',
  'key.other-purpose': 'The key is listed at {url}, but not as one that may sign this.',
  'key.no-purpose': 'The profile at {url} lists the key without saying what it may sign.',
  'key.misleading-url':
    'The keys at {url} were not used, as that URL may lead somewhere other than it seems to.',
  'key.withdrawn': 'The key that signed it was withdrawn, as {url} says. Ask for a newly signed copy.',
  'key.expired': 'The key that signed it is past its end date, as {url} says. Ask for a newly signed copy.',
  'key.wrong-document': 'The document at {url} does not describe {id}, so its keys were not used.',
  'key.unknown-method': 'This verifier cannot look up the keys of {id}.',
} as const;
