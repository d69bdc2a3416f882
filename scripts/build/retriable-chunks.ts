import { posix } from 'node:path';
import { type ESTree, type Plugin, type Rolldown, Visitor } from 'vite';

// Each chunk has one promise, so it runs once. Only a chunk that failed is asked for again, under a new address.
const LOADER = `
const $loads = {}, $failures = {};
export { $load };
function $load(name, ...needs) {
  for (const need of needs) $load(need).catch(() => {});
  return $loads[name] ??= import("./" + name + ".js" + ($failures[name] ? "?retry=" + $failures[name] : "")).catch((error) => {
    delete $loads[name];
    $failures[name] = ($failures[name] ?? 0) + 1;
    throw error;
  });
}`;

type Chunks = Record<string, Rolldown.RenderedChunk>;

interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Replaces ranges of the original, which must not overlap. */
function applyEdits(original: string, edits: readonly TextEdit[]): string {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((code, { start, end, text }) => code.slice(0, start) + text + code.slice(end), original);
}

/** The destructuring pattern that binds what an import declaration does. */
function patternOf({ specifiers }: ESTree.ImportDeclaration): string {
  const bindings = specifiers.map((specifier) => {
    if (specifier.type === 'ImportNamespaceSpecifier') throw new Error('A chunk imports a whole namespace.');
    if (specifier.type === 'ImportDefaultSpecifier') return `default:${specifier.local.name}`;
    const { imported, local } = specifier;
    return `${imported.type === 'Identifier' ? imported.name : JSON.stringify(imported.value)}:${local.name}`;
  });
  return `{${bindings.join()}}`;
}

const loadOf = (...specifiers: string[]): string =>
  `$load(${specifiers.map((specifier) => JSON.stringify(posix.basename(specifier, '.js'))).join()})`;

/** The chunks that this one imports statically, at any depth. */
function importedBy(fileName: string, chunks: Chunks): Set<string> {
  const found = new Set(chunks[fileName]!.imports);
  for (const name of found) {
    if (!chunks[name]) throw new Error(`The package "${name}" is not installed. Run "npm ci".`);
    for (const next of chunks[name].imports) found.add(next);
  }
  return found;
}

/**
 * Lets "Try again" work in browsers that remember a failed import for the life of the page. A new address gets past
 * that, but a static import cannot be given one. So one loader in the main chunk loads every lazy chunk, and a lazy
 * chunk awaits the others that it needs. Their exports are thereby copied, which is why ESLint forbids `export let`.
 */
export function retriableChunks(mainName: string): Plugin {
  return {
    name: 'retriable-chunks',
    renderChunk(code, chunk, _options, { chunks }) {
      if (!chunk.imports.length && !chunk.dynamicImports.length) return null;
      const main = Object.values(chunks).find(({ name }) => name === mainName)!.fileName;
      const initial = importedBy(main, chunks).add(main);
      const isLazy = ({ value }: { value: string }): boolean => !initial.has(posix.basename(value));
      const loaded = importedBy(chunk.fileName, chunks);
      if (loaded.has(chunk.fileName))
        this.error(`${chunk.name} imports itself through other chunks, and would wait for ever.`);

      const edits: TextEdit[] = [];
      const needs: ESTree.ImportDeclaration[] = [];
      const refuseReexport = ({ source }: { source: { value: string } | null }): void => {
        if (source && isLazy(source)) this.error(`${chunk.name} exports straight from ${source.value}.`);
      };
      new Visitor({
        ImportExpression({ start, end, source }) {
          if (source.type !== 'Literal') return;
          // All that the chunk imports is asked for beside it, so that a load takes one round trip.
          const name = posix.basename(String(source.value));
          const beside = [...importedBy(name, chunks)].filter((other) => !initial.has(other) && !loaded.has(other));
          edits.push({ start, end, text: loadOf(name, ...beside) });
        },
        ImportDeclaration(node) {
          if (!isLazy(node.source)) return;
          needs.push(node);
          edits.push({ start: node.start, end: node.end, text: '' });
        },
        ExportAllDeclaration: refuseReexport,
        ExportNamedDeclaration: refuseReexport,
      }).visit(this.parse(code));

      const edited = applyEdits(code, edits);
      // The loader comes first, because a tag that is on the page already loads its code as soon as it is defined.
      if (chunk.fileName === main) return { code: LOADER + edited, map: null };
      if (!edits.length) return null;
      const loads = needs.map(({ source }) => loadOf(source.value));
      const wait = needs.length ? `const [${needs.map(patternOf).join()}] = await Promise.all([${loads.join()}]);` : '';
      return { code: `import { $load } from "./${main}";${wait}\n${edited}`, map: null };
    },
  };
}
