import { editTogether, keepCatalog } from '../../../issuing/index.ts';
import type { Ground } from '../service.ts';
import type { Queue } from './contract.ts';

export function openQueue({ home }: Ground): Promise<Queue> {
  const workspace = keepCatalog({ ...home, skipsWebhook: true });
  return Promise.resolve({
    workspace,
    edit: (change) => editTogether(workspace, change),
    define: () => ({ add: () => '', find: () => undefined, wait: () => Promise.resolve(undefined) }),
    refresh: () => Promise.resolve(),
    onChange: () => undefined,
    trouble: () => undefined,
    start: () => undefined,
    stop: () => Promise.resolve(),
  });
}
