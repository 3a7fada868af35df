const tasks = [];

/**
 * Runs `task` when the current test file ends. A worker loads a support module once for all its files, so an
 * `afterAll` at the top of one would serve the first file only.
 */
export const afterFile = (task) => void tasks.push(task);

export async function endFile() {
  for (const task of tasks.splice(0).reverse()) await task();
}
