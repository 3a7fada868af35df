/** Fetching an input, and finding a badge in it. */
export const inputMessages = {
  'input.empty': 'There is nothing to check. Give a badge’s address, its picture or its file.',
  'input.unrecognised': 'This is not a badge. Give a badge’s web address, its original picture or its file.',
  'input.nothing-at': 'There is no badge at {url}.',
  'input.broken-json': 'This text is cut short or damaged. Copy all of it again, or use the badge’s address.',
  'input.unsupported': 'This may be a credential, but not of a kind that this verifier can check.',
  'input.too-large': 'This is larger than the {megabytes} MB that the verifier reads.',
  'input.too-deep': 'This leads from one address to the next without arriving at a badge.',
  'input.out-of-time': 'The check was stopped after {limit} seconds. That says nothing about the badge.',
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

  'fetch.not-found': 'Nothing was found at {url}. It may have been moved or removed: the issuer will know.',
  'fetch.gone': 'The document at {url} has been removed.',
  'fetch.status': 'The site answered with an error ({status}) for {url}. Try again later.',
  'fetch.unreachable':
    'There was no answer from {url}. The site may be down, or may not let pages on other sites read it (CORS).',
  'fetch.timeout': 'The answer from {url} took too long. Try again later.',
  'fetch.too-large': 'The document at {url} is too large to check.',
  'fetch.too-many': 'This badge refers to too many documents, so {url} was not read.',
  'fetch.refused': 'The verifier does not open addresses such as {url}.',
  'fetch.private': 'The address {url} is on this computer or its private network, so it was not opened.',
  'fetch.offline': 'The address {url} cannot be reached, as this check is offline.',
  'fetch.redirects': 'The address {url} redirects without end.',
  'fetch.not-json': 'The document at {url} is not readable badge data.',

  'qr.found': 'QR codes read: {count}.',
  'qr.none': 'No QR code could be read in this file. If it has one, try a sharper, closer picture.',
  'qr.foreign': 'This QR code holds neither a credential nor a web address.',
  'qr.part': 'QR code {number}: {finding}',
  'qr.left-out': 'QR code {number} led to no credential, and does not count.',
  'qr.too-many-pixels': 'The picture has over {limit} megapixels. Crop it to the QR code.',
  'qr.too-many-pages': 'The PDF has over {limit} pages. Give only the page with the QR code.',
  'qr.too-many-codes': 'The file has over {limit} QR codes. Give fewer at a time.',
  'qr.out-of-time': 'The search for QR codes took over {limit} seconds. Give a picture of the code alone.',
  'qr.pdf-locked': 'The PDF needs a password. Open it and give a screenshot of the QR code.',
  'qr.pdf-damaged': 'The PDF is damaged or cut short. Download it again.',
  'qr.picture-format': 'This kind of picture cannot be read. Save it as JPEG or PNG.',
} as const;
