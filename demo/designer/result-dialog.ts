import { html, render } from 'lit';
import { messageOf } from '../files.js';
import type { Editor } from './editor.js';
import { configText, writePage } from './page.js';

/** A page with a guide's definitions may have megabytes. */
const MAX_SHOWN = 20_000;

interface Result {
  readonly name: string;
  readonly fileName: string;
  readonly text: string;
  readonly about: unknown;
}

function download({ text, fileName }: Result): void {
  const href = URL.createObjectURL(new Blob([text]));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Offers the config, and the page that uses it. `onTaken` is called when either has been copied or downloaded. */
export async function showResult(dialog: HTMLDialogElement, editor: Editor, onTaken: () => void): Promise<void> {
  const { design, lang } = editor;
  const mistake = await design.findMistake();
  const results: Result[] = [
    {
      name: 'page',
      fileName: 'specimen-form.html',
      text: await writePage(design, lang),
      about: html`The whole form in one file. It runs on any web server, beside the package’s folder
        <code>fhir-specimen-form</code>.`,
    },
    {
      name: 'config',
      fileName: 'specimen-config.json',
      text: configText(design),
      about: html`Your settings alone, for an application that has the form already:
        <code>config="./specimen-config.json"</code>.`,
    },
  ];

  async function take(result: Result, way: 'copied' | 'downloaded'): Promise<void> {
    try {
      if (way === 'copied') await navigator.clipboard.writeText(result.text);
      else download(result);
      onTaken();
      draw(`The ${result.name} was ${way}.`);
    } catch (error) {
      draw(`The browser did not let the ${result.name} be ${way}. ${messageOf(error)}`);
    }
  }

  function resultView(result: Result): unknown {
    const { name, text, about } = result;
    const rest = text.length > MAX_SHOWN ? '\n… Copy or download it to get all of it.' : '';
    return html`<section aria-labelledby="about-${name}">
      <h3 id="about-${name}">The ${name}</h3>
      <p class="muted">${about}</p>
      <div class="line">
        <button type="button" class="primary" id="download-${name}" @click=${() => take(result, 'downloaded')}>
          Download the ${name}
        </button>
        <button type="button" id="copy-${name}" @click=${() => take(result, 'copied')}>Copy the ${name}</button>
      </div>
      <pre id="text-${name}" tabindex="0">${text.slice(0, MAX_SHOWN)}${rest}</pre>
    </section>`;
  }

  function draw(status: string): void {
    render(
      html`<div class="line">
          <h2 id="result-title">Your form</h2>
          <button type="button" @click=${() => dialog.close()}>Close</button>
        </div>
        ${mistake ? html`<p class="error">It will not load until this is mended. ${mistake.text}</p>` : ''}
        <div class="results">${results.map(resultView)}</div>
        <p class="status" role="status">${status}</p>`,
      dialog,
    );
  }

  draw('To change the form later, open either file in this designer.');
  dialog.showModal();
}
