export const qrMessages = {} as const;
