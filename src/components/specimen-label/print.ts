import { render, type TemplateResult } from 'lit';

let finishLast: (() => void) | undefined;

function sheetOf(text: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}

/** Prints each drawing on a page of its own size. The rest of the page is hidden from the printer meanwhile. */
export function printPages(drawings: readonly TemplateResult[], width: number, height: number): void {
  finishLast?.();
  const holder = document.createElement('specimen-print');
  const root = holder.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheetOf('svg { display: block; break-inside: avoid } svg + svg { break-before: page }')];
  render(drawings, root);
  const pageStyles = sheetOf(`
    @page { size: ${width}mm ${height}mm !important; margin: 0 !important }
    @media screen { specimen-print { display: none !important } }
    @media print {
      html, body, specimen-print { all: initial !important; display: block !important }
      body > :not(specimen-print), body::before, body::after { display: none !important }
      body { font-size: 0 !important }
    }`);
  const finish = (finishLast = () => {
    holder.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== pageStyles);
  });
  document.body.append(holder);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, pageStyles];
  addEventListener('afterprint', finish, { once: true });
  window.print();
}
