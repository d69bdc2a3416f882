import { type Plugin, Visitor } from 'vite';
import { applyEdits, type TextEdit } from './edits.js';

function compactCss(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,>]) ?/g, '$1')
    .replace(/: /g, ':')
    .replace(/;}/g, '}');
}

/** One space stays where it could part two words. */
function compactHtml(text: string): string {
  return text
    .replace(/\s*\n\s*(\/?>)/g, '$1')
    .replace(/(<\/?div[^<>]*>)\s*\n\s*/g, '$1')
    .replace(/\s*\n\s*(<\/?div)/g, '$1')
    .replace(/\s*\n\s*/g, ' ');
}

/** Takes the indentation out of Lit's `html` and `css` templates, which a minifier must leave alone. */
export function compactTemplates(): Plugin {
  return {
    name: 'compact-templates',
    enforce: 'post',
    transform(code, id) {
      if (!id.endsWith('.ts') || !/\b(html|css)`/.test(code)) return undefined;
      const edits: TextEdit[] = [];
      new Visitor({
        TaggedTemplateExpression({ tag, quasi }) {
          const compact = tag.type === 'Identifier' && { html: compactHtml, css: compactCss }[tag.name];
          if (compact)
            edits.push(
              ...quasi.quasis.map(({ start, end }) => ({ start, end, text: compact(code.slice(start, end)) })),
            );
        },
      }).visit(this.parse(code));
      return { code: applyEdits(code, edits), map: null };
    },
  };
}
