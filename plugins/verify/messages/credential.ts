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
} as const;
