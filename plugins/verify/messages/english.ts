/** Every sentence that a report can hold. Pages translate by code, so a released code keeps its meaning. */
import { inputMessages } from './input.ts';
import { awardMessages } from './award.ts';
import { openBadgesMessages } from './open-badges.ts';
import { additionsMessages } from './additions.ts';
import { cborMessages } from './cbor.ts';
import { credentialMessages } from './credential.ts';
import { presentationMessages } from './presentation.ts';

export const english = {
  ...inputMessages,
  ...awardMessages,
  ...openBadgesMessages,
  ...additionsMessages,
  ...cborMessages,
  ...credentialMessages,
  ...presentationMessages,
};
