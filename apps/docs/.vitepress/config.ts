import { defineConfig } from 'vitepress';
import { codeBlocks } from './code-blocks.js';
import { rowAnchors } from './row-anchors.js';
import { sidebar } from './sidebar.js';

/** The browser itself holds the site to its promise that nothing comes from or goes to another host. */
const CONTENT_POLICY = "default-src 'self' 'unsafe-inline' data:; form-action 'none'";

export default defineConfig({
  title: 'psdata',
  description: 'Write, read and edit PowerShell data without PowerShell',
  head: [['meta', { 'http-equiv': 'Content-Security-Policy', content: CONTENT_POLICY }]],
  // Given here, the icon follows a `--base` on the command line.
  transformHead: ({ siteData }) => [['link', { rel: 'icon', href: `${siteData.base}logo.svg` }]],
  markdown: {
    config: (markdown) => markdown.use(codeBlocks).use(rowAnchors),
    // It would take a final `{ a = 1 }` in a paragraph or a cell for HTML attributes.
    attrs: { disable: true },
  },
  vite: {
    resolve: { conditions: ['@psdata/source'] },
    // The playground holds an editor, the reader and the writer, and no other page loads it.
    build: { chunkSizeWarningLimit: 800 },
    // In development, a library that is found only when it is first used makes Vite reload the page.
    optimizeDeps: {
      entries: ['playground/**/*.vue'],
      // Its scan does not follow the names with # by which these are imported.
      include: [
        'csv-parse/browser/esm/sync',
        'csv-stringify/browser/esm/sync',
        'jsonc-parser/lib/esm/main.js',
      ].map((library) => `@psdata/formats > ${library}`),
    },
    // Node cannot import the named exports of its main file.
    ssr: { noExternal: ['jsonc-parser'] },
  },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Install', link: '/#install' },
      { text: 'Guide', link: '/guide/settings-file', activeMatch: '^/guide/' },
      { text: 'Reference', link: '/reference/writer', activeMatch: '^/reference/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar,
    outline: [2, 3],
    search: { provider: 'local' },
    footer: { message: 'Released under the MIT licence.' },
  },
});
