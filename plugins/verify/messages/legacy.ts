export const legacyMessages = {
  'legacy.needs-address': 'A copy of a badge this old does not say where it came from. Use its web address.',
  'legacy.record-at-home': 'The record is published on the issuer’s site, {host}.',
  'legacy.record-elsewhere':
    'It names the issuer at {issuer}, but is published at {url}. Nothing shows that the issuer made it.',
  'legacy.key-at-home': 'That key is published on the issuer’s site, {host}.',
  'legacy.key-elsewhere':
    'It names the issuer at {issuer}, but its key is published at {url}. Nothing shows that the issuer signed it.',
} as const;
