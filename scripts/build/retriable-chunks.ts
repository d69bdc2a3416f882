import { posix } from 'node:path';
import { type ESTree, type Plugin, type Rolldown, Visitor } from 'vite';

// Each chunk has one promise, so it runs once. Only a chunk that failed is asked for again, under a new address.
const LOADER = `
const $loads = {}, $failures = {};
export { $load };
function $load(name, ...needs) {
  for (const need of needs) $load(need).catch(() => {});
  return $loads[name] ??= import("./" + name + ".js" + ($failures[name] ? "?retry=" + $failures[name] : "")).then((chunk) => chunk.$run?.() ?? chunk).catch((error) => {
    delete $loads[name];
    $failures[name] = ($failures[name] ?? 0) + 1;
    throw error;
  });
}`;

type Chunks = Record<string, Rolldown.RenderedChunk>;

type Export = ESTree.ExportNamedDeclaration | ESTree.ExportAllDeclaration | ESTree.ExportDefaultDeclaration;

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

const nameOf = (name: ESTree.ModuleExportName): string => (name.type === 'Identifier' ? name.name : name.value);

/** The destructuring pattern that binds what an import declaration does. */
function patternOf({ specifiers }: ESTree.ImportDeclaration): string {
  const bindings = specifiers.map((specifier) => {
    if (specifier.type === 'ImportNamespaceSpecifier') throw new Error('A chunk imports a whole namespace.');
    if (specifier.type === 'ImportDefaultSpecifier') return `default:${specifier.local.name}`;
    const { imported, local } = specifier;
    return `${JSON.stringify(nameOf(imported))}:${local.name}`;
  });
  return `{${bindings.join()}}`;
}

/** Whether it has the form `export { a, b as c }`. */
function isList(node: Export): node is ESTree.ExportNamedDeclaration {
  return node.type === 'ExportNamedDeclaration' && !node.source && !node.declaration;
}

/** The object's properties that stand for what an export declaration exports. */
function propertiesOf({ specifiers }: ESTree.ExportNamedDeclaration): string[] {
  return specifiers.map(({ exported, local }) => `${JSON.stringify(nameOf(exported))}:${nameOf(local)}`);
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
 *
 * Such a chunk waits inside a function, `$run`. With a top-level await, WebKit hangs if its frame is removed meanwhile.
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
      const program = this.parse(code);
      new Visitor({
        ImportExpression({ start, end, source }) {
          if (source.type !== 'Literal') return;
          // All that the chunk imports is asked for beside it, so that a load takes one round trip.
          const name = posix.basename(String(source.value));
          const beside = [...importedBy(name, chunks)].filter((other) => !initial.has(other) && !loaded.has(other));
          edits.push({ start, end, text: loadOf(name, ...beside) });
        },
      }).visit(program);
      // The loader comes first, because a tag that is on the page already loads its code as soon as it is defined.
      if (chunk.fileName === main) return { code: LOADER + applyEdits(code, edits), map: null };

      const head = `import { $load } from "./${main}";`;
      const imports = program.body.filter((node) => node.type === 'ImportDeclaration');
      const exports = program.body.filter((node): node is Export => node.type.startsWith('Export'));
      const needs = imports.filter(({ source }) => isLazy(source));
      const isAllowed = (node: Export): boolean =>
        needs.length ? isList(node) : !('source' in node && node.source && isLazy(node.source));
      if (!exports.every(isAllowed)) this.error(`${chunk.name} has an export that cannot be rewritten.`);
      if (!needs.length) return edits.length ? { code: head + applyEdits(code, edits), map: null } : null;

      const kept = imports.filter((node) => !needs.includes(node)).map(({ start, end }) => code.slice(start, end));
      const moved = [...imports, ...exports].map(({ start, end }) => ({ start, end, text: '' }));
      const loads = needs.map(({ source }) => loadOf(source.value));
      const run = `export async function $run() {
        const [${needs.map(patternOf).join()}] = await Promise.all([${loads.join()}]);
        ${applyEdits(code, [...edits, ...moved])}
        return {${exports.filter(isList).flatMap(propertiesOf).join()}};
      }`;
      return { code: [head, ...kept, run].join('\n'), map: null };
    },
  };
}
