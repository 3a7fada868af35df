/** A QR code as an `img`'s source. It has no ground of its own, so show it on white. */
export async function qrPicture(text: string): Promise<string> {
  const { default: encodeQR } = await import('qr');
  return `data:image/svg+xml;base64,${btoa(encodeQR(text, 'svg', { ecc: 'low', border: 4 }))}`;
}
