/** Who came from which course. */
import type { PageContext } from '../../web/index.ts';
import type { Service } from '../service.ts';

export interface Launch {
  role: 'teacher' | 'student';
}

export function launchesOf(service: Service): { of: (c: PageContext) => Promise<Launch | undefined> } {
  return { of: () => service.standing().then(() => undefined) };
}
