import { hBadgesOf } from '../../plugins/formats/html/h-badge.ts';
import { parsePage } from '../../plugins/formats/html/read.ts';
import { parseHmailto } from '../../plugins/formats/identity.ts';
import { files, rowsOf } from './open-badges.js';
import { family } from './scoreboard.js';

/** In the table's words, so that the row itself is what we compare with. */
function run({ file, source_expects: theirs }) {
  const badges = hBadgesOf(parsePage(files.text(file), 'http://webmaker.org/'));
  const [{ name, issuance, issuer, issuerName, recipient }] = badges;
  const count = badges.length === 1 ? 'one' : badges.length;
  const card = parseHmailto(recipient.url) ? 'h-card with hmailto URL' : recipient.url;
  const ours = `${count} h-badge: name ${name}, issuance ${issuance}, issuer ${issuer}, issuer-name ${issuerName}, recipient ${card}`;
  return { ours, theirs };
}

family('h-badge (badge-microformat-fun)', { rows: rowsOf('hBadge'), run });
