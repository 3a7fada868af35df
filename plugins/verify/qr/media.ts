export type Media = object;
