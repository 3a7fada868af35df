/** Every sentence that a report can hold. Pages translate by code, so a released code keeps its meaning. */
import { awardMessages } from './award.ts';
import { fetchMessages } from './fetch.ts';
import { inputMessages } from './input.ts';
import { legacyMessages } from './legacy.ts';
import { signedMessages } from './signed.ts';
import { hBadgeMessages } from './h-badge.ts';
import { extensionMessages } from './extension.ts';
import { endorsementMessages } from './endorsement.ts';
import { proofMessages } from './proof.ts';
import { credentialMessages } from './credential.ts';
import { presentationMessages } from './presentation.ts';
import { cwtMessages } from './cwt.ts';
import { mdocMessages } from './mdoc.ts';
import { qrMessages } from './qr.ts';
import { ob2Messages } from './ob2.ts';
import { ruleMessages } from './rule.ts';

export const english = {
  ...inputMessages,
  ...fetchMessages,
  ...awardMessages,
  ...ob2Messages,
  ...qrMessages,
  ...mdocMessages,
  ...cwtMessages,
  ...proofMessages,
  ...credentialMessages,
  ...presentationMessages,
  ...legacyMessages,
  ...signedMessages,
  ...hBadgeMessages,
  ...extensionMessages,
  ...endorsementMessages,
  ...ruleMessages,
};
