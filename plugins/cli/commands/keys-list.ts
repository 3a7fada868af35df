import { loadPrivateKeys } from '../../content/keys/index.ts';
import { siteKeys } from '../../issuing/keys/index.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { formatTable } from '../table.ts';

export default defineCommand({
  details: 'Also says whether the private half of each active key is at hand. It never prints one.',
  flags: jsonFlag,
  async run({ json }) {
    const keys = await siteKeys(process.cwd());
    const found = loadPrivateKeys(process.cwd(), keys, process.env);
    const rows = keys.map(({ name, type, state, since }) => {
      const privateHalf = found.has(type) ? 'found' : 'missing';
      return { name, type, state, since, privateHalf: state === 'active' ? privateHalf : 'not needed' };
    });
    if (json) printJson(rows);
    else if (rows.length === 0) console.log('No keys yet.\nNext: badgewright keys new');
    else {
      const cells = rows.map((row) => [row.name, row.state, row.since?.slice(0, 10) ?? '', row.privateHalf]);
      console.log(formatTable([['name', 'state', 'since', 'private half'], ...cells]));
    }
    return exit.done;
  },
});
