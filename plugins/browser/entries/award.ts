/** An award's page: the live status, and the parts that would slow the build if it wrote them into each page. */
import { addCopyButtons, handleShareButton } from '../award/copy.ts';
import { addSnippets } from '../award/embed.ts';
import { readPage } from '../award/page.ts';
import { drawCodes } from '../award/qr-code.ts';
import { handleHolderForm, showStatus } from '../award/status.ts';
import { find } from '../element.ts';

const page = readPage();

void showStatus(page);
// Going back restores the page as it was left, perhaps days ago.
addEventListener('pageshow', ({ persisted }) => persisted && void showStatus(page));

handleHolderForm(page);
handleShareButton(page);
addCopyButtons(find('linkedin', HTMLDetailsElement), page);
addSnippets(find('embed', HTMLDetailsElement), page);
drawCodes(page);
find('print', HTMLButtonElement).addEventListener('click', () => print());
