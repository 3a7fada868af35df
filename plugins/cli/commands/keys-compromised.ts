import { markCompromised } from '../../issuing/keys/index.ts';
import { defineCommand, jsonFlag } from '../command.ts';
import { reportKeyChange } from '../describe/keys.ts';

export default defineCommand({
  operands: '<name>',
  details: `Nothing that the key signed is trusted once you deploy, whatever date it bears. An active key is replaced
by a new one. "badgewright keys list" shows the names.`,
  flags: jsonFlag,
  async run({ json }, [name = '']) {
    return reportKeyChange(await markCompromised(process.cwd(), name, new Date()), json);
  },
});
