export const isMdoc = (): boolean => false;
