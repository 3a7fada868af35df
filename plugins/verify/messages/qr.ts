export const qrMessages = {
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
