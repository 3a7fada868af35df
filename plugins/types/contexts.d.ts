declare module '*-context' {
  export const contexts: Map<string, object>;
}
