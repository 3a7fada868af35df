/** The site's signing keys, public and private. */
export {
  KEY_VARIABLE,
  loadPrivateKeys,
  missingKeys,
  missingKeysError,
  PRIVATE_FILE,
  readPrivateFile,
  type SigningKey,
  type SigningKeys,
} from './private.ts';
export { keysFile, readKeys } from './read.ts';
export { formatSecret, privateKeyLine } from './secret.ts';
