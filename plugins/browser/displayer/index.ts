/** displayer.js: shows the baked badges on anyone's page. */
import { createDisplayer } from './displayer.ts';

// Filled in by scripts/scripts.js.
declare const DISPLAYER_STRINGS: unknown;
declare const DISPLAYER_STYLES: string;

declare global {
  interface Window {
    openbadges?: ReturnType<typeof createDisplayer>;
  }
}

const script = document.currentScript;

// A page may include the script once for each badge. An element with the id "openbadges" also shows up here.
if (!window.openbadges?.unbake) {
  window.openbadges = createDisplayer({
    home: (script instanceof HTMLScriptElement && script.src) || document.baseURI,
    strings: DISPLAYER_STRINGS,
    styles: DISPLAYER_STYLES,
  });
}
