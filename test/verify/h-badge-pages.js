export const site = 'https://club.example.org/';

/** SHA-256 of a@example.com and the salt. */
export const hex = 'b5809d8a92f8858436d7e6b87c12ebc0ae1eac4baecc2c0b913aee2c922ef399';

export const properties = {
  'p-name': '<h3 class="p-name">First\n  Robot</h3>',
  'u-image': '<img class="u-image" src="robot.png" alt="A robot">',
  'p-description': '<p class="p-description">Built a robot.</p>',
  'p-recipient': `<a class="p-recipient h-card" href="hmailto:${hex}?hashfunc=sha256&salt=Kosher">Ada</a>`,
  'dt-issuance': '<time class="dt-issuance" datetime="2026-05-04">May</time>',
  'u-issuer': '<a class="u-issuer" href="/">Home</a>',
  'p-issuer-name': '<b class="p-issuer-name">Example Club</b>',
};

/** A sound h-badge. `changes` replace properties or add markup; `root` holds more attributes. */
export function hBadge(changes = {}, root = '') {
  return `<div class="card\n\th-badge" ${root}>${Object.values({ ...properties, ...changes }).join('')}</div>`;
}
