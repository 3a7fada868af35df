/** The files that an SVG carries within itself. */

/** Undefined for any other kind of URL. */
export function readDataUrl(url = ''): { type: string; bytes: Buffer } | undefined {
  const [head, type = '', options = ''] = /^data:([^;,]*)(;[^,]*)?,/i.exec(url) ?? [];
  if (!head) return undefined;
  // As Latin-1, a character is a byte, which is what a percent sign spells.
  const body = Buffer.from(url.slice(head.length))
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return {
    type: type.trim().toLowerCase(),
    bytes: Buffer.from(body, /base64\s*$/i.test(options) ? 'base64' : 'latin1'),
  };
}

export function dataUrl(type: string, contents: Uint8Array | string): string {
  return `data:${type};base64,${Buffer.from(contents).toString('base64')}`;
}
