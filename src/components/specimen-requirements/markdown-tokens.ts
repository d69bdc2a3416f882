import { html } from 'lit';
import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';

// Tokens become templates, so no text is ever parsed as HTML, and nothing is fetched.

const SAFE_LINK = /^(https?:\/\/|mailto:|tel:)/i;
const ENTITIES = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0', deg: '°', micro: 'µ' }).concat(
    Object.entries({ le: '≤', ge: '≥', plusmn: '±', times: '×', ndash: '–', mdash: '—' }),
  ),
);

function decode(text: string): string {
  return text.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(\w+));/gi, (whole, number?: string, name?: string) =>
    number ? String.fromCodePoint(Number(`0${number}`)) : (ENTITIES.get(name!) ?? whole),
  );
}

function listView({ items, ordered, start }: Tokens.List): unknown {
  const lines = items.map(({ tokens }) => html`<li>${tokensView(tokens)}</li>`);
  return ordered
    ? html`<ol start=${start}>
        ${lines}
      </ol>`
    : html`<ul>
        ${lines}
      </ul>`;
}

function tableView({ header, rows }: Tokens.Table): unknown {
  const rowView = (row: Tokens.TableCell[]): unknown =>
    html`<tr>
      ${row.map(({ tokens }) => (row === header ? html`<th>${tokensView(tokens)}</th>` : html`<td>${tokensView(tokens)}</td>`))}
    </tr>`;
  return html`<table>
    <tbody>
      ${[header, ...rows].map(rowView)}
    </tbody>
  </table>`;
}

function tokenView(token: MarkedToken): unknown {
  const inner = 'tokens' in token && token.tokens ? tokensView(token.tokens) : undefined;
  switch (token.type) {
    case 'space':
    case 'def':
      return '';
    case 'paragraph':
      return html`<p>${inner}</p>`;
    // A real heading would upset the outline of the host's page.
    case 'heading':
      return html`<p><strong>${inner}</strong></p>`;
    case 'strong':
      return html`<strong>${inner}</strong>`;
    case 'em':
      return html`<em>${inner}</em>`;
    case 'blockquote':
      return html`<blockquote>${inner}</blockquote>`;
    // In a laboratory's text `~5 mL to ~7 mL` means "about".
    case 'del':
      return token.raw.startsWith('~~') ? html`<del>${inner}</del>` : ['~', inner, '~'];
    case 'code':
      return html`<pre>${token.text}</pre>`;
    case 'codespan':
      return html`<code>${token.text}</code>`;
    case 'br':
      return html`<br />`;
    case 'hr':
      return html`<hr />`;
    case 'list':
      return listView(token);
    case 'table':
      return tableView(token);
    case 'link':
      return SAFE_LINK.test(token.href)
        ? html`<a href=${decode(token.href)} target="_blank" rel="noopener noreferrer"
            >${token.text ? inner : token.href}</a
          >`
        : inner;
    case 'image':
    case 'escape':
      return token.text;
    case 'text':
      return inner ?? decode(token.text);
    default:
      return token.raw;
  }
}

function tokensView(tokens: readonly Token[]): unknown[] {
  return (tokens as MarkedToken[]).map(tokenView);
}

export function renderMarkdown(text: string): unknown {
  try {
    return tokensView(Lexer.lex(text));
  } catch {
    // Nested too deeply for the stack.
    return text;
  }
}
