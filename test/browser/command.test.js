import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { commandFor } from '../../plugins/browser/command.ts';

const argumentsOf = ({ line }) =>
  execFileSync('sh', ['-c', `badgewright() { printf '%s\\n' "$@"; }; ${line}`], { encoding: 'utf8' })
    .trimEnd()
    .split('\n');
const content = new Uint8Array();
const url = "https://example.org/it's/$(echo)/a;b?c=`d`&e=\\#f";

test.skipIf(process.platform === 'win32').each([
  [{ content: url }, url],
  [{ content: 'example.org/a' }, 'https://example.org/a'],
  [{ content: '{"id": "https://example.org/a"}' }, 'https://example.org/a'],
  [{ content, fileName: `Ada's "badge" $HOME *.png` }, `Ada's "badge" $HOME *.png`],
  [{ content, fileName: '--offline' }, './--offline'],
])('a shell reads %o as one argument', (subject, target) => {
  const command = commandFor(subject, ['https://example.org/a'], "o'neil@example.org");
  expect(argumentsOf(command)).toEqual(['verify', target, "--email=o'neil@example.org"]);
});

test('what has no address or safe name is to be saved first', () => {
  expect(commandFor({ content: 'a.b.c' }, [url])).toEqual({
    line: 'badgewright verify badge.txt',
    saveAs: 'badge.txt',
  });
  expect(commandFor({ content, fileName: 'a\nb' }, [url]).saveAs).toBe('badge');
});
