export const inputMessages = {
  'input.empty': 'There is nothing to check. Give a badge’s address, its picture or its file.',
  'input.unrecognised': 'This is not a badge. Give a badge’s web address, its original picture or its file.',
  'input.nothing-at': 'There is no badge at {url}.',
  'input.broken-json': 'This text is cut short or damaged. Copy all of it again, or use the badge’s address.',
  'input.unsupported': 'This may be a credential, but not of a kind that this verifier can check.',
  'input.too-large': 'This is larger than the {megabytes} MB that the verifier reads.',
  'input.too-deep': 'This leads from one address to the next without arriving at a badge.',
  'input.interrupted': 'The verifier could not finish. That says nothing about the badge. Please try again.',

  'image.baked': 'The picture carries badge data.',
  'image.not-baked':
    'This picture carries no badge data. Screenshots and resized copies lose it: ask for the original file or the badge’s address.',
  'image.not-an-image': 'This is not a PNG or SVG picture. Ask for the original file or the badge’s address.',
  'image.truncated': 'This picture is cut short. Download it again, or ask for the badge’s address.',
  'image.malformed': 'This picture is damaged. Ask for the original file or the badge’s address.',
  'image.bad-crc':
    'This picture was changed or damaged after it was made: its checksum is wrong. Ask for the original file.',
  'image.compressed':
    'The badge data in this picture is compressed, which the standard forbids. Ask for the badge’s address.',
  'image.bad-encoding':
    'The text in this picture is not in a readable encoding. Ask for the original file or the badge’s address.',

  'page.links-assertion': 'The page links to the record of an award.',
  'page.elsewhere':
    'The page is not from the site that keeps the record. Rely on the details shown here, not on what the page says.',
  'page.platform': 'This is a badge platform’s page. The record of the award is at {url}.',
  'page.ask-for-picture':
    'Ask the holder to download the badge’s picture from that platform, and check that file.',
  'page.no-badge':
    'This page has no record of an award that can be checked. If it shows someone’s badge, ask them to download the badge’s picture, and check that file.',
  'page.differs':
    'The page is a copy that differs from the issuer’s record: it shows “{shown}” where the record has “{recorded}”.',
  'page.name-unconfirmed':
    'The page names “{shown}”, but it is a copy, and the issuer’s record gives no name. Check the holder’s email address.',
  'page.no-such-badge': 'This page has no badge called “{fragment}”.',
  'page.several': 'This page holds {count} badges. Open the one you mean and use its address.',
  'page.saved': 'A saved copy of this page does not say where it came from. Use its web address.',
} as const;
