export { explainUnrecognised as read } from '../unrecognised.ts';
