declare module 'fs-native-extensions' {
  /** False if another descriptor holds a lock in the way. Closing the descriptor releases the lock. */
  export function tryLock(descriptor: number, options?: { shared: boolean }): boolean;
}
