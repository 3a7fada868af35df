export const proofMessages = {} as const;
