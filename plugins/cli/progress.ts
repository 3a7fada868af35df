export type Progress = (done: number, total: number) => void;

const REDRAW_MS = 100;

/** One line on a terminal that counts up and then clears itself. Quick work and pipes see nothing. */
export function showProgress(label: string): Progress {
  let drawn = performance.now();
  return (done, total) => {
    if (!process.stderr.isTTY) return;
    if (done >= total) process.stderr.write('\r\x1b[K');
    else if (performance.now() - drawn > REDRAW_MS) {
      drawn = performance.now();
      process.stderr.write(`\r\x1b[K${label} ${done} of ${total}`);
    }
  };
}
