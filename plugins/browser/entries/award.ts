/** An award's page: the live status, and the tools that would cost build time if each page came with them. */
import { offerCopies, offerShare } from '../award/copy.ts';
import { offerSnippets } from '../award/embed.ts';
import { answerHolderForm } from '../award/holder.ts';
import { readPage } from '../award/page.ts';
import { drawCodes } from '../award/qr-code.ts';
import { showStatus } from '../award/status.ts';
import { find } from '../element.ts';

const page = readPage();

void showStatus(page);
// Going back restores the page as it was left, perhaps days ago.
addEventListener('pageshow', ({ persisted }) => persisted && void showStatus(page));

answerHolderForm(page);
offerShare(page);
offerCopies(find('linkedin', HTMLDetailsElement), page);
offerSnippets(find('embed', HTMLDetailsElement), page);
drawCodes(page);
find('print', HTMLButtonElement).addEventListener('click', () => print());
