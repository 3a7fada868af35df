import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { describe, expect, test, vi } from 'vitest';
import { commands } from '../plugins/cli/commands.ts';
import { repository } from './support/site.js';

const manual = readdirSync(join(repository, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

function parse(page) {
  const blocks = new MarkdownIt({ html: true }).parse(readFileSync(join(repository, page), 'utf8'), {});
  return blocks.flatMap((block) => [block, ...(block.children ?? [])]);
}

/** The anchors that GitHub gives a page's headings. */
function anchors(page) {
  return parse(page)
    .filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open')
    .map(({ content }) => content.toLowerCase().replaceAll(' ', '-'))
    .map((heading) => heading.replace(/[^\p{L}\d_-]/gu, ''));
}

function relativeLinks(page) {
  return parse(page)
    .flatMap((token) =>
      token.type.startsWith('html')
        ? [...token.content.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, link]) => link)
        : (token.attrGet('href') ?? token.attrGet('src') ?? []),
    )
    .filter((link) => !URL.canParse(link));
}

function resolves(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  return existsSync(join(repository, target)) && (!anchor || anchors(target).includes(anchor));
}

/** What follows `badgewright` in each call of it, in shell blocks and in running text. */
function calls(page) {
  return parse(page)
    .filter(({ type, info }) => type === 'code_inline' || (type === 'fence' && info === 'sh'))
    .flatMap(({ content }) => [
      ...content.replaceAll('\\\n', '').matchAll(/(?:^|\s)badgewright ([^\n#&|]+)/g),
    ])
    .map(([, call]) => call.trim())
    .filter((call) => /^[a-z]/.test(call));
}

const commandOf = (call) => Object.keys(commands).find((name) => `${call} `.startsWith(`${name} `));

async function flagsOf(name) {
  const command = (await commands[name].load())[name.split(' ')[1] ?? 'default'];
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await command(name, '', ['--help']);
  const [help] = log.mock.lastCall;
  log.mockRestore();
  return help.split('Options:')[1].match(/(?<=^ {2})--\S+/gm);
}

async function expectKnownFlags(call) {
  const name = commandOf(call);
  // A group, such as `submissions`, may be named alone.
  if (!name && Object.keys(commands).some((full) => full.startsWith(`${call} `))) return;
  expect(name, `the command in "${call}"`).toBeDefined();
  const flags = await flagsOf(name);
  for (const flag of call.match(/(?<=[\s[])--[a-z\d-]+/g) ?? []) expect(flags, call).toContain(flag);
}

describe.each(['README.md', 'CONTRIBUTING.md', 'templates/starter/README.md', ...manual])('%s', (page) => {
  test('links only to files and headings that exist', () => {
    expect(relativeLinks(page).filter((link) => !resolves(page, link))).toEqual([]);
  });

  test('uses only commands and flags that exist', async () => {
    for (const call of calls(page)) await expectKnownFlags(call);
  });
});

test('the README links to every page of the manual', () => {
  expect(relativeLinks('README.md')).toEqual(expect.arrayContaining(manual));
});

test('commands.md has every command, with flags that exist', async () => {
  const usages = parse('docs/commands.md')
    .filter(({ type, content }) => type === 'code_inline' && commandOf(content))
    .map(({ content }) => content);
  expect(new Set(usages.map(commandOf))).toEqual(new Set(Object.keys(commands)));
  for (const usage of usages) await expectKnownFlags(usage);
});
