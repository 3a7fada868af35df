import type { Role } from '../../../web/index.ts';

export const presentations: Record<string, { who: Role[]; body?: number; crossOrigin?: true }> = {};
