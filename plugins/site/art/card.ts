/** The picture that social sites show for a shared link: the badge, its name and its issuer. */
import { mix, withContrast } from '../colour.ts';
import { flattenSvg } from './raster.ts';
import { CAP_HEIGHT, loadTypeface, type Fitted, type Typeface } from './typeface.ts';

interface CardDetails {
  art: Uint8Array;
  name: string;
  issuer: string;
  accent: string;
}

const [WIDTH, HEIGHT] = [1200, 630];
const ART = 420;
const TEXT = { left: 600, width: 530, gap: 44 };
const nameFrame = { width: TEXT.width, height: 300, largest: 80, smallest: 30, leading: 1.14 };
const issuerFrame = { width: TEXT.width, height: 70, largest: 34, smallest: 22, leading: 1.3 };

function outlines(typeface: Typeface, { lines, size }: Fitted, leading: number, top: number): string {
  const baseline = (index: number) => top + size * (CAP_HEIGHT + index * leading);
  return lines.map((line, index) => typeface.outline(line, size, TEXT.left, baseline(index))).join('');
}

/** Nothing where the font lacks the name's script: the link's own title says it beside the picture. */
async function lettering({ name, issuer }: CardDetails, ink: string): Promise<string> {
  const typeface = await loadTypeface();
  const title = typeface.canDraw(name) ? typeface.fit(name, nameFrame) : undefined;
  if (!title) return '';
  const byline = typeface.canDraw(issuer) ? typeface.fit(issuer, issuerFrame) : undefined;
  const top = (HEIGHT - title.height - (byline ? TEXT.gap + byline.height : 0)) / 2;
  const below = byline ? outlines(typeface, byline, issuerFrame.leading, top + title.height + TEXT.gap) : '';
  return `<path fill="#171b26" d="${outlines(typeface, title, nameFrame.leading, top)}"/><path fill="${ink}" d="${below}"/>`;
}

export async function drawCard(details: CardDetails): Promise<Uint8Array> {
  const paper = mix(details.accent, '#ffffff', 0.94);
  const ink = withContrast(details.accent, paper, 4.5);
  const text = await lettering(details, ink);
  const centre = { x: text ? 310 : WIDTH / 2, y: HEIGHT / 2 };
  const art = `data:image/png;base64,${Buffer.from(details.art).toString('base64')}`;
  // Flat colours keep the file small and quick to encode.
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">
<rect width="${WIDTH}" height="${HEIGHT}" fill="${paper}"/>
<circle cx="${centre.x}" cy="${centre.y}" r="250" fill="#fff"/>
<image x="${centre.x - ART / 2}" y="${centre.y - ART / 2}" width="${ART}" height="${ART}" href="${art}"/>
<rect y="${HEIGHT - 14}" width="${WIDTH}" height="14" fill="${ink}"/>${text}</svg>`;
  return flattenSvg(svg);
}
