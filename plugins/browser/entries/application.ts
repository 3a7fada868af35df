/** The application form on the page of a badge that has a rubric. */
import { requestLimits } from '../../formats/request/fields.ts';
import { find } from '../element.ts';
import { EvidencePiece } from '../request/evidence-piece.ts';
import { clearOutcome, handleRequestForm } from '../request/form.ts';

const { badge = '', name = '' } = find('application', HTMLElement).dataset;
const list = find('evidence-list', HTMLElement);
const addButton = find('evidence-add', HTMLButtonElement);
let pieces: EvidencePiece[] = [];

function renumber(): void {
  for (const [index, piece] of pieces.entries()) {
    piece.setNumber(index + 1);
    piece.removeButton.hidden = pieces.length === 1;
  }
  addButton.hidden = pieces.length >= requestLimits.evidence;
  clearOutcome();
}

function addPiece(): EvidencePiece {
  const piece = new EvidencePiece();
  piece.removeButton.addEventListener('click', () => {
    pieces = pieces.filter((other) => other !== piece);
    piece.node.remove();
    renumber();
    addButton.focus();
  });
  pieces.push(piece);
  list.append(piece.node);
  renumber();
  return piece;
}

addPiece();
addButton.addEventListener('click', () => addPiece().focus());
handleRequestForm(() => ({
  badgeName: name,
  slug: badge,
  asks: { type: 'application', badge, evidence: pieces.map((piece) => piece.read()) },
}));
