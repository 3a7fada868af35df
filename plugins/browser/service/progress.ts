/** Follows a confirmed claim or application, and moves on when it does. Without script, the page reloads itself. */
import { isObject } from '../../formats/json.ts';

const { state = '' } = document.querySelector<HTMLElement>('#progress')?.dataset ?? {};

/** While the service restarts, the page stays as it is. */
async function latestState(): Promise<unknown> {
  try {
    const response = await fetch('?wait', { headers: { Accept: 'application/json' } });
    if (response.status === 410) return 'gone';
    const answer: unknown = await response.json();
    return response.ok && isObject(answer) ? answer.state : state;
  } catch {
    return state;
  }
}

// A deploy takes a minute or two. A page that is left open for longer asks ever more seldom.
while (['waiting', 'delayed', 'awarded'].includes(state)) {
  if ((await latestState()) !== state) {
    location.replace('?onward');
    break;
  }
  await new Promise((resolve) => setTimeout(resolve, 2000 + performance.now() / 100));
}
