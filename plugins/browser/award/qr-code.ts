import encodeQR from 'qr';
import { find, svgElement } from '../element.ts';
import type { AwardPage } from './page.ts';

/** In modules, as the standard asks. */
const quietZone = 4;

/** The page holds the compact credential itself, so that no request stands between loading and printing. */
export function drawCodes(page: AwardPage): void {
  find('codes', HTMLElement).prepend(renderQrCode(page.url, page.text('qr')));
  const figure = document.getElementById('compact');
  const credential = figure?.dataset.credential;
  if (credential) figure.prepend(renderQrCode(credential, figure.dataset.label ?? ''));
}

/** Black on white in any theme, since many scanners read nothing else. */
function renderQrCode(text: string, label: string): SVGElement {
  const rows = encodeQR(text, 'raw', { ecc: 'medium', border: quietZone });
  const size = String(rows.length);
  const modules = rows.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return svgElement(
    'svg',
    { viewBox: `0 0 ${size} ${size}`, role: 'img', 'aria-label': label },
    svgElement('rect', { width: size, height: size, fill: '#fff' }),
    svgElement('path', { d: modules.join(''), fill: '#000', 'shape-rendering': 'crispEdges' }),
  );
}
