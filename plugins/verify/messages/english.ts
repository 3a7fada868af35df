/** Every sentence that a report can hold. Pages translate by code, so a released code keeps its meaning. */
import { additionsMessages } from './additions.ts';
import { awardMessages } from './award.ts';
import { cborMessages } from './cbor.ts';
import { credentialMessages } from './credential.ts';
import { inputMessages } from './input.ts';
import { openBadgesMessages } from './open-badges.ts';
import { presentationMessages } from './presentation.ts';

export const english = {
  ...additionsMessages,
  ...awardMessages,
  ...cborMessages,
  ...credentialMessages,
  ...inputMessages,
  ...openBadgesMessages,
  ...presentationMessages,
};
