import type { Role } from '../../../web/index.ts';

export const wallets: Record<string, { who: Role[]; body?: number; crossOrigin?: true }> = {};
