import sharp from 'sharp';
import { addSubmissions, award } from '../../../plugins/library/issuing.ts';
import { addHook, git, pushAll } from '../../server/support/publishing.js';
import { ADMIN, makeWorld, openService } from '../support/service.js';

export const [GRACE, HAL, SECOND_ADMIN] = ['grace@example.org', 'hal@example.org', 'ivy@example.org'];
export const MENTORS = `${GRACE}: [teaching]\n${HAL}: [safety]\n"*@school.example": [teaching]\n`;

const badge = (name, classification) =>
  `---\nname: ${name}\ndescription: Shows it.\nclassifications: [${classification}]\nrubric: [Wrote it, Tried it]\n---\n1. Write.\n`;

export const picture = await sharp({ create: { width: 400, height: 400, channels: 3, background: '#2a7' } })
  .png()
  .toBuffer();

/** Bo, Cy, Grace and Sam have applied for Guide, and Zed for Rescuer. Wim has an award. `ids` are by name. */
export async function openProgramme(options) {
  const world = await makeWorld({
    files: {
      'content/badges/guide.md': badge('Guide', 'teaching'),
      'content/badges/rescuer.md': badge('Rescuer', 'safety'),
      'content/mentors.yaml': MENTORS,
      'content/service.yaml': `admins: [${ADMIN}, ${SECOND_ADMIN}]\n`,
    },
    ...options,
  });
  const { workspace } = world.site;
  const evidence = [
    { url: 'https://example.org/work', reflection: 'I wrote it.' },
    { image: picture, reflection: 'Here it is.' },
  ];
  const people = [
    ['Bo', 'bo@example.org', 'guide'],
    ['Cy', 'cy@example.org', 'guide'],
    ['Grace', GRACE, 'guide'],
    ['Sam', 'sam@school.example', 'guide'],
    ['Zed', 'zed@example.org', 'rescuer'],
  ];
  const { added } = await addSubmissions(
    workspace,
    people.map(([name, email, badge]) => ({ name, email, badge, evidence })),
  );
  const given = await award(workspace, { badge: 'rescuer', email: 'wim@example.org' }, { name: 'Wim' });
  pushAll(world.site);
  const ids = Object.fromEntries([...added, ...given.added].map(({ name, id }) => [name, id]));
  return { ...(await openService({ world })), ids };
}

/** A colleague's change reaches the remote just as the service pushes its next one, which is therefore redone. */
export function pushInBetween({ remote, colleague }, files) {
  const clone = colleague().write(files);
  git(clone, 'add', '-A');
  git(clone, 'commit', '-m', 'In between');
  git(clone, 'push', '--force', 'origin', 'HEAD:refs/waiting/next');
  const move = 'env -u GIT_QUARANTINE_PATH git update-ref refs/heads/main refs/waiting/next';
  addHook(remote, 'hooks/pre-receive', `rm hooks/pre-receive\n${move}`);
}
