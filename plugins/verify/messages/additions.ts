/** Extensions and endorsements. */
export const additionsMessages = {
  'extension.fits': 'The extra information “{type}” follows the rules set for it.',
  'extension.no-rules':
    'The extra information “{type}” comes with no rules to check it by, which is allowed.',
  'extension.breaks-rules': 'The extra information “{type}” breaks the rules set for it: {reason}.',
  'extension.unreachable':
    'The extra information “{type}” could not be checked, because its rules could not be read from {url}.',
  'extension.unusable':
    'The extra information “{type}” could not be checked, because the rules at {url} are faulty or too costly to apply.',
  'extension.too-many': 'It has {count} pieces of extra information. Only the first {limit} were checked.',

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

  // How a value breaks a schema. These are clauses, given as the `{reason}` of another message.
  'rule.whole': 'it',
  'rule.unfit': 'it does not fit',
  'rule.missing': '{field} is missing',
  'rule.must-be': '{field} must be {value}',
  'rule.above': '{field} must be more than {value}',
  'rule.at-least': '{field} must be at least {value}',
  'rule.below': '{field} must be less than {value}',
  'rule.at-most': '{field} must be at most {value}',
  'rule.multiple': '{field} must be a multiple of {value}',
  'rule.min-length': '{field} must have at least {value} characters',
  'rule.max-length': '{field} must have at most {value} characters',
  'rule.min-items': '{field} must have at least {value} items',
  'rule.max-items': '{field} must have at most {value} items',
  'rule.unique': '{field} must not list anything twice',
  'rule.format': '{field} must be a valid {value}',
  'rule.pattern': '{field} is not written in the required form',
  'rule.one-of': '{field} must be one of {value}',
  'rule.forbidden': '{field} is not allowed',
  'rule.unmet': '{field} does not meet the rule “{keyword}”',

  'kind.string': 'text',
  'kind.number': 'a number',
  'kind.integer': 'a whole number',
  'kind.boolean': 'true or false',
  'kind.array': 'a list',
  'kind.object': 'a group of values',
  'kind.null': 'empty',
  'kind.either': '{first} or {second}',
} as const;
