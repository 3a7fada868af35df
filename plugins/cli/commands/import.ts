import { defineCommand } from '../command.ts';
import { UsageError } from '../usage-error.ts';

export default defineCommand({
  operands: '<file, folder or url>…',
  flags: {},
  run() {
    throw new UsageError('This command is not available yet.');
  },
});
