import { type Plugin, Visitor } from 'vite';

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
      const edits: { start: number; end: number; compact: (text: string) => string }[] = [];
      new Visitor({
        TaggedTemplateExpression({ tag, quasi }) {
          const compact = tag.type === 'Identifier' && { html: compactHtml, css: compactCss }[tag.name];
          if (compact) edits.push(...quasi.quasis.map(({ start, end }) => ({ start, end, compact })));
        },
      }).visit(this.parse(code));
      const compacted = edits
        .sort((a, b) => b.start - a.start)
        .reduce(
          (text, { start, end, compact }) => text.slice(0, start) + compact(text.slice(start, end)) + text.slice(end),
          code,
        );
      return { code: compacted, map: null };
    },
  };
}
