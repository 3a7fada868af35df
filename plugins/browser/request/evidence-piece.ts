import { isEvidenceLink, type RequestEvidence } from '../../formats/request/fields.ts';
import { drawOnWhite } from '../canvas.ts';
import { element, find } from '../element.ts';
import { translate } from './form.ts';

let piecesMade = 0;

const longestSide = 1600;

/** A JPEG as a `data:` URI. Only the pixels are redrawn, upright, so location and camera details stay behind. */
async function redrawImage(file: File): Promise<string> {
  const source = await createImageBitmap(file);
  const { canvas } = drawOnWhite(source, source, longestSide);
  source.close();
  return canvas.toDataURL('image/jpeg', 0.85);
}

/** One link or image with its reflection, in the application form. Its fields keep their own validity. */
export class EvidencePiece {
  readonly node = element('li', {}, find('evidence-template', HTMLTemplateElement).content.cloneNode(true));
  readonly removeButton = this.#part('button', HTMLButtonElement);
  readonly #linkChoice = this.#part('[value=link]', HTMLInputElement);
  readonly #link = this.#part('[data-part=link] input', HTMLInputElement);
  readonly #file = this.#part('[type=file]', HTMLInputElement);
  readonly #status = this.#part('[role=status]', HTMLElement);
  readonly #reflection = this.#part('textarea', HTMLTextAreaElement);
  #image: string | undefined;

  constructor() {
    const group = `kind-${++piecesMade}`;
    for (const choice of this.node.querySelectorAll('[type=radio]')) choice.setAttribute('name', group);
    this.node.addEventListener('input', () => this.#update());
    this.#file.addEventListener('change', () => void this.#takeImage());
  }

  setNumber(number: number): void {
    this.#part('legend', HTMLElement).textContent = translate('application.numbered', { number });
  }

  focus(): void {
    this.#part(':checked', HTMLElement).focus();
  }

  read(): RequestEvidence {
    const reflection = this.#reflection.value.trim();
    return this.#linkChoice.checked ? { url: this.#url(), reflection } : { image: this.#image, reflection };
  }

  #part<Type extends Element>(selector: string, type: new () => Type): Type {
    const node = this.node.querySelector(selector);
    if (!(node instanceof type)) throw new Error(`The template for evidence has no ${selector}.`);
    return node;
  }

  /** People leave out the `https://`. */
  #url(): string {
    const typed = this.#link.value.trim();
    return /^[^/:@]+\.[^/:@]+(\/|$)/.test(typed) ? `https://${typed}` : typed;
  }

  #update(): void {
    const isLink = this.#linkChoice.checked;
    this.#part('[data-part=link]', HTMLElement).hidden = this.#link.disabled = !isLink;
    this.#part('[data-part=image]', HTMLElement).hidden = this.#file.disabled = isLink;
    this.#link.setCustomValidity(isEvidenceLink(this.#url()) ? '' : translate('application.badUrl'));
    this.#reflection.setCustomValidity(
      this.#reflection.value.trim() ? '' : translate('application.noReflection'),
    );
  }

  async #takeImage(): Promise<void> {
    const file = this.#file.files?.[0];
    this.#image = undefined;
    this.#setImageError(file ? translate('application.preparing') : '');
    if (!file) return;
    const image = await redrawImage(file).catch(() => undefined);
    if (file !== this.#file.files?.[0]) return;
    this.#image = image;
    this.#setImageError(image ? '' : translate('application.badImage'));
    if (image) this.#status.append(element('img', { src: image, alt: translate('application.preview') }));
  }

  /** The form cannot be submitted while there is a reason. */
  #setImageError(reason: string): void {
    this.#file.setCustomValidity(reason);
    this.#status.textContent = reason;
  }
}
