export const endorsementMessages = {} as const;
