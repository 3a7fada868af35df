export const extensionMessages = {} as const;
