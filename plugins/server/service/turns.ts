/** Has work wait for other work. */

type Work = <T>(key: string, work: () => Promise<T>) => Promise<T>;

/** One piece at a time for each key. */
export function lines(): Work {
  const ends = new Map<string, Promise<unknown>>();
  return (key, work) => {
    const turn = (ends.get(key) ?? Promise.resolve()).then(work);
    const leave = (): unknown => ends.get(key) === end && ends.delete(key);
    const end: Promise<unknown> = turn.then(leave, leave);
    ends.set(key, end);
    return turn;
  };
}

/** A few pieces at a time. Each client has one place in the line, so a flood holds up only its sender. */
export function takingTurns(atOnce = 1): Work {
  const inOwnLine = lines();
  const waiting: (() => void)[] = [];
  let free = atOnce;
  return (client, work) =>
    inOwnLine(client, async () => {
      if (--free < 0) await new Promise<void>((resolve) => waiting.push(resolve));
      try {
        return await work();
      } finally {
        free += 1;
        waiting.shift()?.();
      }
    });
}
