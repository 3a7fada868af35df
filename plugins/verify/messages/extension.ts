export const extensionMessages = {
  'extension.fits': 'The extra information “{type}” follows the rules set for it.',
  'extension.no-rules':
    'The extra information “{type}” comes with no rules to check it by, which is allowed.',
  'extension.breaks-rules': 'The extra information “{type}” breaks the rules set for it: {reason}.',
  'extension.unreachable':
    'The extra information “{type}” could not be checked, because its rules could not be read from {url}.',
  'extension.unusable':
    'The extra information “{type}” could not be checked, because the rules at {url} are faulty or too costly to apply.',
  'extension.too-many': 'It has {count} pieces of extra information. Only the first {limit} were checked.',
} as const;
