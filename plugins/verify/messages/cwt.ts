export const cwtMessages = {} as const;
