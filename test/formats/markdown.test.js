import { expect, test } from 'vitest';
import {
  numberedItems,
  plainText,
  renderCriteria,
  renderMarkdown,
} from '../../plugins/formats/html/markdown.ts';

test.each([
  '<script>alert(1)</script>',
  '[a](javascript:alert(1))',
  '[a](JaVa&#83;cript:alert(1))',
  '[a](<java\tscript:alert(1)>)',
  '<vbscript:x>',
  '![a](data:image/png;base64,AAAA)',
  '[a][b]\n\n[b]: file:///a',
])('%j stays text', (text) => {
  expect(renderMarkdown(text).replace(/<\/?p>/g, '')).not.toContain('<');
});

test.each([
  ['Built it, twice.', 'Built it, twice.'],
  ['[a](../b) [c](#d)', '<a href="../b">a</a> <a href="#d">c</a>'],
  [
    'See https://example.org/a and robot.py',
    'See <a href="https://example.org/a">https://example.org/a</a> and robot.py',
  ],
  ['![a](b.png)', '<img src="b.png" alt="a">'],
  ['![a <b>](//example.org/b.png)', '<a href="//example.org/b.png">a &lt;b&gt;</a>'],
  ['[![a](https://example.org/b.png)](c)', '<a href="c">a</a>'],
])('renders %j', (text, html) => expect(renderMarkdown(text)).toBe(`<p>${html}</p>\n`));

test('headings move down, but not past the sixth level', () => {
  expect(renderMarkdown('# a\n###### b', { headingOffset: 2 })).toBe('<h3>a</h3>\n<h6>b</h6>\n');
});

test('criteria are numbered through all lists, and nested items are not', () => {
  const text = '5. **One**\n   1. inner\n6. Two\n\n- aside\n\nThen:\n\n1. `Three`';
  expect(numberedItems(text)).toEqual(['One inner', 'Two', 'Three']);
  expect(renderCriteria(text).match(/<ol.*?>|criterion-\d/g)).toEqual([
    '<ol>',
    'criterion-1',
    '<ol>',
    'criterion-2',
    '<ol start="3">',
    'criterion-3',
  ]);
});

test('plain text has the words without markup', () => {
  expect(plainText('# A\n\nb*c* [d](e) &amp;\nf')).toBe('A bc d & f');
});
