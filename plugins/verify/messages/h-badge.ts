export const hBadgeMessages = {} as const;
