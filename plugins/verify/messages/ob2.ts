export const ob2Messages = {
  'ob2.hosted': 'The record of this award was read from {url}.',
  'ob2.no-address': 'It does not give a web address at which it can be checked.',
  'ob2.signature-missing': 'It says that it is signed, but comes with no signature.',
  'ob2.not-an-award': 'This describes a badge or an issuer. It is not an award to anyone.',
  'ob2.other-id': 'The document at {url} claims another address, which does not confirm it.',
  'ob2.moved': 'The document at {url} gives its address as {id}, so that one was read instead.',
  'ob2.copy-differs': 'The copy given differs from the published record. The published record is shown here.',
  'ob2.badge-found': 'The badge’s description was read from {url}.',
  'ob2.badge-unlinked': 'It gives no web address for the badge that was awarded.',
  'ob2.issuer-found': 'The issuer’s profile was read from {url}.',
  'ob2.issuer-unlinked':
    'It gives no web address for the issuer’s profile, so nothing ties it to that issuer.',
  'ob2.no-issuer-email': 'The issuer gives no contact address.',
  'ob2.not-a-profile': 'The document at {url} is not an issuer’s profile, so it cannot vouch for a badge.',
  'ob2.additions-unchecked': 'Its extra information or endorsements could not be checked, and do not count.',

  'scope.inside': 'The record is published where the issuer at {url} keeps its badges.',
  'scope.outside': 'It names the issuer at {issuer}, but that issuer does not vouch for {url}.',
  'scope.unclear': 'The issuer at {issuer} does not make clear whether it vouches for {url}.',
  'scope.ambiguous':
    'The URL {url} may lead out of the folder that it seems to be in, so it does not show whose it is.',
  'scope.badge-elsewhere': 'The badge’s description is kept on another site than the issuer’s, at {url}.',
  'scope.redirected': 'Its address leads on to {url}, which the issuer does not list as its own.',
  'scope.no-https': 'The connection to {url} is not encrypted, so its answer could be altered on the way.',
} as const;
