export const presentationMessages = {} as const;
