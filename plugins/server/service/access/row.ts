import type { Role } from '../../web/index.ts';

export interface Row {
  who: Role[];
  /** The largest body in bytes. Default: 16 kB. */
  body?: number;
  /** Other origins may post to it, so it must not act on a cookie alone. */
  crossOrigin?: true;
}

/** By method and route, as in `POST /sign-in/link/:token`. */
export type Table = Record<string, Row>;
