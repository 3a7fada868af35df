import { element } from '../element.ts';
import type { Wording } from '../wording.ts';

interface Tip {
  node: HTMLElement;
  attach: (control: HTMLElement, img: HTMLElement, name: string, description?: string) => void;
  hide: () => void;
}

const gap = 8;
/** Long enough for the pointer to cross from the image to the tip. */
const lingerMs = 200;

/** The name and description beside a badge that is hovered or focused. As a popover, nothing clips or covers it. */
export function createTip(words: Wording): Tip {
  const node = element('div', { class: 'tip', role: 'tooltip', popover: 'manual' });
  let anchor: HTMLElement | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const stay = () => clearTimeout(timer);
  const hide = () => {
    if (anchor) node.hidePopover();
    anchor = undefined;
  };
  const hideSoon = () => {
    stay();
    timer = setTimeout(hide, lingerMs);
  };
  const follow = () => anchor && place(node, anchor);

  node.addEventListener('pointerenter', stay);
  node.addEventListener('pointerleave', hideSoon);
  addEventListener('keydown', (event) => event.key === 'Escape' && hide(), true);
  addEventListener('scroll', follow, { capture: true, passive: true });
  addEventListener('resize', follow);

  const attach: Tip['attach'] = (control, img, name, description) => {
    const show = () => {
      stay();
      node.replaceChildren(
        element('strong', { dir: 'auto' }, name),
        element('p', { dir: 'auto' }, description),
        element('small', {}, words.text('verify.displayer.hint')),
      );
      if (!anchor) node.showPopover();
      anchor = img;
      follow();
    };
    // `aria-describedby` cannot point into a shadow root.
    control.setAttribute('aria-description', [name, description].filter(Boolean).join('. '));
    control.addEventListener('pointerenter', (event) => event.pointerType !== 'touch' && show());
    control.addEventListener('pointerleave', () => control.matches(':focus-visible') || hideSoon());
    control.addEventListener('focus', () => control.matches(':focus-visible') && show());
    control.addEventListener('blur', hide);
  };
  return { node, attach, hide };
}

/** Below the image, or above it where there is no room, and never past the window's sides. */
function place(tip: HTMLElement, img: HTMLElement): void {
  const { top, bottom, left, width } = img.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = tip;
  const furthest = document.documentElement.clientWidth - offsetWidth - gap;
  const fitsBelow = bottom + gap + offsetHeight <= innerHeight;
  tip.style.left = `${Math.max(gap, Math.min(left + (width - offsetWidth) / 2, furthest))}px`;
  tip.style.top = `${fitsBelow ? bottom + gap : Math.max(gap, top - gap - offsetHeight)}px`;
}
