/** Open Badges 0.5 to 2.0, and h-badge. */
export const openBadgesMessages = {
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

  'legacy.needs-address': 'A copy of a badge this old does not say where it came from. Use its web address.',
  'legacy.record-at-home': 'The record is published on the issuer’s site, {host}.',
  'legacy.record-elsewhere':
    'It names the issuer at {issuer}, but is published at {url}. Nothing shows that the issuer made it.',
  'legacy.key-at-home': 'That key is published on the issuer’s site, {host}.',
  'legacy.key-elsewhere':
    'It names the issuer at {issuer}, but its key is published at {url}. Nothing shows that the issuer signed it.',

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

  'h-badge.published': 'The badge is published at {url}, on the site of the issuer that it names.',
  'h-badge.other-origin': 'It names the issuer at {issuer}, but is published on another site, at {url}.',
  'h-badge.other-folder':
    'It names the issuer at {issuer}, but is published in another part of that host, at {url}, which may belong to someone else.',
  'h-badge.incomplete':
    'The issuer’s page leaves out some details, which does not affect the award: {fields}.',
  'h-badge.nofollow':
    'The page marks this badge as something that a visitor wrote (rel="nofollow"), so the site does not stand behind it.',
  'h-badge.no-revocation':
    'A badge of this kind holds for as long as its page shows it, and the page still does.',
  'h-badge.saved':
    'A saved or pasted page proves nothing by itself, so the page at {url} was checked in its place.',
  'h-badge.none': 'This page links to the record of an award, but shows no h-badge.',
  'h-badge.unreadable': 'This page is too damaged or too deeply nested to read.',
  'h-badge.other-name':
    'The page given calls the badge “{shown}”, but the published record calls it “{recorded}”.',
  'h-badge.other-recipient':
    'The page given names another recipient than the published record. Check the holder’s email address.',
} as const;
