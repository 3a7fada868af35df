export const hBadgeMessages = {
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
