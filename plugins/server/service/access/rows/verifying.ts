import type { Role } from '../../../web/index.ts';

export const verifying: Record<string, { who: Role[]; body?: number; crossOrigin?: true }> = {};
