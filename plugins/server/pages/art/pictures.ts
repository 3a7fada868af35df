/** A badge's art as an answer: as the build draws it, and as its file has it. */
import { unpacked } from '../../../content/files/index.ts';
import type { Badge, ImageFile } from '../../../content/model/index.ts';
import { imageType } from '../../../formats/baking/index.ts';
import { drawArt, drawLogo, recentDrawings } from '../../../site/art/index.ts';
import { attempt, policies, problemView, sendFile } from '../../web/index.ts';
import type { PageContext, ProblemView } from '../../web/index.ts';

type Drawable = Parameters<typeof drawArt>[0];

const memory = recentDrawings(500);

export const sendSvg = (c: PageContext, svg: string | Uint8Array): Response =>
  sendFile(c, 'image/svg+xml', svg, policies.svg);

const sendDrawn = (c: PageContext, { png }: { png: Uint8Array }): Response =>
  sendFile(c, 'image/png', png, { 'Cache-Control': 'private, no-cache' });

export const sendPng = async (c: PageContext, art: Drawable): Promise<Response> =>
  sendDrawn(c, await drawArt(art, memory));

export const sendLogo = async (c: PageContext, logo: ImageFile): Promise<Response> =>
  sendDrawn(c, await drawLogo(logo, memory));

export function svgOf(image: ImageFile | undefined): Uint8Array | undefined {
  const bytes = image && unpacked(image.bytes);
  return bytes && imageType(bytes) === 'svg' ? bytes : undefined;
}

export interface Likeness {
  /** The folder, from the first page, that has its `badge.png` and any `original.svg`. */
  path: string;
  isDrawn: boolean;
  /** Why it is not drawn, or not as a browser draws it. */
  differences: ProblemView[];
  /** Each once. */
  remedies: string[];
  /** There is a browser's drawing to set beside ours. */
  isCompared: boolean;
}

export async function likenessOf(art: Pick<Badge, 'name' | 'image'>, path: string): Promise<Likeness> {
  const { value, problems } = await attempt(() => drawArt(art, memory));
  const differences = problems ?? value.warnings.map(problemView);
  const remedies = [...new Set(differences.flatMap(({ remedy }) => remedy || []))];
  return {
    path,
    isDrawn: !problems,
    differences,
    remedies,
    isCompared: differences.length > 0 && !!svgOf(art.image),
  };
}
