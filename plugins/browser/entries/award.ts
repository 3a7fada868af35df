/** An award's page: the live status, and the parts that would slow the build if it wrote them into each page. */
import encodeQR from 'qr';
import { awardUrl, translate } from '../award/page.ts';
import { addCopyButtons, addSnippets, share } from '../award/share.ts';
import { handleHolderForm, showStatus } from '../award/status.ts';
import { find, svgElement } from '../element.ts';

/** In modules, as the standard asks. */
const quietZone = 4;

/** The page holds the compact credential itself, so that no request stands between loading and printing. */
function drawCodes(): void {
  find('codes', HTMLElement).prepend(renderQrCode(awardUrl, translate('qr')));
  const figure = document.getElementById('compact');
  const credential = figure?.dataset.credential;
  if (credential) figure.prepend(renderQrCode(credential, figure.dataset.label ?? ''));
}

/** Only a signed award has it, and few readers open it. */
function offerWallet(): void {
  const details = document.getElementById('wallet');
  const [figure, address] = [details?.querySelector('figure'), details?.querySelector('dd')?.textContent];
  if (!details || !figure || !address) return;
  addCopyButtons(details);
  const draw = () => figure.replaceChildren(renderQrCode(address, figure.dataset.label ?? ''));
  if (details.hasAttribute('open')) draw();
  else details.addEventListener('toggle', draw, { once: true });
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

void showStatus();
// Going back restores the page as it was left, perhaps days ago.
addEventListener('pageshow', ({ persisted }) => persisted && void showStatus());

handleHolderForm();
find('share', HTMLButtonElement).addEventListener('click', () => void share());
addCopyButtons(find('linkedin', HTMLDetailsElement));
addSnippets(find('embed', HTMLDetailsElement));
drawCodes();
offerWallet();
find('print', HTMLButtonElement).addEventListener('click', () => print());
