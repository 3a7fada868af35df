export const mdocMessages = {} as const;
