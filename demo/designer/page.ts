import { type FhirVersion, neededDefinitions, type Resource, serializeResource } from 'fhir-specimen-form/core';
import type { Design } from './design.js';

/** JSON with each decimal's digits as they were written. */
export function configText({ config }: Design): string {
  return `${serializeResource(config as Resource, 2)}\n`;
}

/** With `<` escaped, no text in the JSON can end its element. */
function dataBlock(id: string, json: string): string {
  return `<script type="application/json" id="${id}">\n${json.trim().replaceAll('<', '\\u003c')}\n</script>\n`;
}

/** The profile, and those of the opened definitions that it or the config uses. */
async function definitionBlocks({ basis: { profile, source, fields } }: Design): Promise<string> {
  const added = source.definitions
    .map(({ url }) => String(url))
    .filter((url) => fields.some(({ path }) => path.includes(`('${url}')`)));
  const { resources } = await neededDefinitions(profile, added);
  const entry = resources.filter((resource) => resource !== profile.definition).map((resource) => ({ resource }));
  return (
    (source.profile ? dataBlock('profile', serializeResource(source.profile)) : '') +
    (entry.length
      ? dataBlock('definitions', serializeResource({ resourceType: 'Bundle', type: 'collection', entry } as Resource))
      : '')
  );
}

/** One HTML file that holds the form, its config and its profile. */
export async function writePage(design: Design, lang: string): Promise<string> {
  return `<!doctype html>
<html lang="${lang}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Specimen</title>
<style>body { max-width: 60rem; margin: 1rem auto; padding: 0 1rem; font-family: system-ui, sans-serif }</style>
<script type="module" src="./fhir-specimen-form/dist/standalone/specimen-form.js"></script>

<specimen-form fhir-version="${design.basis.profile.fhirVersion}"></specimen-form>
<pre id="submitted"></pre>

<script>
  // The form is given its inputs before its own script runs.
  document.addEventListener('readystatechange', () => {
    const form = document.querySelector('specimen-form');
    const data = (id) => document.getElementById(id)?.textContent;
    form.config = data('config');
    form.profile = data('profile');
    form.definitions = data('definitions') && [data('definitions')];
    form.addEventListener('specimen-submit', ({ detail }) => {
      // Send detail.json to your server here.
      document.getElementById('submitted').textContent = JSON.stringify(detail.resource, null, 2);
    });
  }, { once: true });
</script>

${dataBlock('config', configText(design))}${await definitionBlocks(design)}</html>
`;
}

/** The data in a page that was written here, as files. The page is parsed and never run. */
export async function readPage(page: File): Promise<{ files: File[]; fhirVersion?: FhirVersion }> {
  const parsed = new DOMParser().parseFromString(await page.text(), 'text/html');
  const files = ['profile', 'definitions', 'config'].flatMap((id) => {
    const text = parsed.querySelector(`script#${id}`)?.textContent;
    return text ? new File([text], `${page.name} (${id})`) : [];
  });
  if (!files.length) throw new Error(`${page.name} is no page from this designer: it holds no config.`);
  const fhirVersion = parsed.querySelector('specimen-form')?.getAttribute('fhir-version') ?? undefined;
  return { files, fhirVersion: fhirVersion as FhirVersion | undefined };
}
