import { existsSync } from 'node:fs';
import type { Plugin } from 'vite';

/** The site's pages, in the order of its header. */
export const PAGES = [
  { folder: '', name: 'Form' },
  { folder: 'designer/', name: 'Designer' },
  { folder: 'table/', name: 'Table' },
  { folder: 'bench/', name: 'Bench' },
  { folder: 'ehr/', name: 'SMART launch' },
].filter(({ folder }) => existsSync(new URL(`./${folder}index.html`, import.meta.url)));

const TUBE = `<svg viewBox="0 0 24 24" aria-hidden="true">
  <rect x="7" y="1" width="10" height="5" rx="1.5" fill="currentColor" />
  <path d="M9 7v12a3 3 0 0 0 6 0V7" fill="none" stroke="currentColor" stroke-width="1.6" />
  <path d="M9 13v6a3 3 0 0 0 6 0v-6z" fill="currentColor" />
</svg>`;

/** Writes the header into every page. Its links are relative, so the site works below any path. */
export function siteHeader(): Plugin {
  return {
    name: 'site-header',
    transformIndexHtml(_html, { path }) {
      const current = PAGES.find(({ folder }) => path === `/${folder}index.html`);
      if (!current) return [];
      const home = current.folder ? '../' : './';
      const links = PAGES.map(
        (page) => `<a href="${home}${page.folder}"${page === current ? ' aria-current="page"' : ''}>${page.name}</a>`,
      );
      const children = `<a class="brand" href="${home}">${TUBE}fhir-specimen-form</a><div>${links.join('')}</div>`;
      return [{ tag: 'nav', attrs: { class: 'site', 'aria-label': 'Site' }, children, injectTo: 'body-prepend' }];
    },
  };
}
