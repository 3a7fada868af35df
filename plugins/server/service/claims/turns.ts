/** Runs costly work one piece at a time. Each client has one place in the line, so a flood holds up only its sender. */
type Work = <T>(key: string, work: () => Promise<T>) => Promise<T>;

function lines(): Work {
  const ends = new Map<string, Promise<unknown>>();
  return (key, work) => {
    const turn = (ends.get(key) ?? Promise.resolve()).then(work);
    const leave = (): unknown => ends.get(key) === end && ends.delete(key);
    const end: Promise<unknown> = turn.then(leave, leave);
    ends.set(key, end);
    return turn;
  };
}

export function takingTurns(): Work {
  const [own, shared] = [lines(), lines()];
  return (client, work) => own(client, () => shared('', work));
}
