/** What the topics of this folder share. */
export { yamlText } from './stored-text.ts';
