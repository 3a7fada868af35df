export const signedMessages = {} as const;
