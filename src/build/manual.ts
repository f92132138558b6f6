// The Markdown in docs/ as a small site. docs/README.md is its front page, and the links there are its contents.
import { readdirSync, readFileSync } from 'node:fs';
import { Marked, type Tokens } from 'marked';

const folder = new URL('../../docs/', import.meta.url);

const escape = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

const pageOf = (file: string): string => file.replace(/^README\.md/, 'index.md').replace(/^([\w-]+)\.md/, '$1.html');

/** A heading's anchor, by the rule that Markdown viewers use, so that one link works in both. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

const markdown = new Marked({
  walkTokens(token) {
    if (token.type === 'link') token.href = pageOf((token as Tokens.Link).href);
  },
  renderer: {
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    // A block that opens with the element is run as well as shown, so a figure cannot drift from its snippet.
    code({ text, lang }) {
      const listing = `<pre tabindex="0"><code>${escape(text)}</code></pre>\n`;
      if (lang !== 'html' || !text.startsWith('<timegrain-timeline')) return listing;
      return `<div class="example">${text}<details><summary>The HTML that draws this</summary>${listing}</details></div>\n`;
    },
  },
});

function render(file: string, contents: [title: string, file: string][]): string {
  const source = readFileSync(new URL(file, folder), 'utf8');
  const title = /^# (.+)/.exec(source)?.[1]?.replaceAll('`', '') ?? file;
  const links = contents.map(
    ([name, target]) =>
      `<a href="${pageOf(target)}"${target === file ? ' aria-current="page"' : ''}>${escape(name)}</a>`,
  );
  const body = markdown.parse(source, { async: false }).replaceAll('<table>', '<table tabindex="0">');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)} · timegrain</title>
<link rel="icon" href="../icon.svg" type="image/svg+xml">
<link rel="stylesheet" href="manual.css">
<script src="../element.js" defer></script>
<header><a class="brand" href="index.html"><img src="../icon.svg" alt="" width="20" height="20"> timegrain manual</a><a href="../">Open the app</a></header>
<nav aria-label="Contents">${links.join('')}</nav>
<main>
${body}</main>
</html>
`;
}

/** The site's files, by their names. */
export function manualFiles(): [name: string, source: string | Uint8Array][] {
  const front = readFileSync(new URL('README.md', folder), 'utf8');
  const contents = [...front.matchAll(/^\| \[([^\]]+)\]\(([\w-]+\.md)\)/gm)].map(
    ([, title = '', file = '']): [string, string] => [title, file],
  );
  return [
    ['manual.css', readFileSync(new URL('manual.css', import.meta.url))],
    ...readdirSync(folder).map((file): [string, string | Uint8Array] =>
      file.endsWith('.md') ? [pageOf(file), render(file, contents)] : [file, readFileSync(new URL(file, folder))],
    ),
  ];
}
