import { posix } from 'node:path';
import { parseAst, type Plugin, type Rolldown } from 'vite';
import { patternOf, propertiesOf } from './bindings.js';
import { applyEdits, type TextEdit } from './edits.js';

const R4_BASE = /r4-base\.ts$/;

type Chunk = Rolldown.OutputChunk;

/** Where the exports of an inlined chunk are at run time; undefined for any other file. */
type Lookup = (fileName: string) => string | undefined;

function importEdits(code: string, lookup: Lookup): TextEdit[] {
  return parseAst(code).body.flatMap((node) => {
    const from = node.type === 'ImportDeclaration' && lookup(posix.basename(node.source.value));
    return from ? { start: node.start, end: node.end, text: `const${patternOf(node)}=${from};` } : [];
  });
}

/** An expression that runs the chunk and gives its exports. */
function inline({ code }: Chunk, lookup: Lookup): string {
  const lists = parseAst(code).body.filter((node) => node.type === 'ExportNamedDeclaration');
  const edits = [...importEdits(code, lookup), ...lists.map(({ start, end }) => ({ start, end, text: '' }))];
  return `(function(){${applyEdits(code, edits)}\nreturn{${lists.flatMap(propertiesOf).join()}}})()`;
}

/**
 * Puts all that the first paint needs, R4 tables included, into the entry, so that it takes one request. A host may load
 * that under any address (`?v=2`), so lazy chunks cannot import it. They find it under a global symbol that is named
 * after the build, where a second copy of the same build finds it too.
 */
export function singleEntry(entryName: string): Plugin {
  return {
    name: 'single-entry',
    generateBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const main = chunks.find(({ isEntry }) => isEntry)!;
      const tables = chunks.find(({ moduleIds }) => moduleIds.some((id) => R4_BASE.test(id)));
      if (!tables) this.error('The R4 base tables are in no chunk.');
      const initial = [...chunks.filter(({ fileName }) => main.imports.includes(fileName)), main];
      const names = initial.map(({ fileName }) => fileName);
      const shared = `globalThis[Symbol.for("fhir-specimen-form/${posix.basename(main.fileName, '.js')}")]`;
      const lookup: Lookup = (name) => (names.includes(name) ? `${shared}[${names.indexOf(name)}]` : undefined);

      for (const chunk of chunks.filter((item) => item !== tables && !initial.includes(item))) {
        chunk.code = applyEdits(chunk.code, importEdits(chunk.code, lookup));
        if (names.some((name) => chunk.code.includes(`./${name}`)))
          this.error(`${chunk.name} still names a file that is now part of the entry.`);
      }
      const exports = lookup(main.fileName)!;
      main.code = [
        `${shared}??=[]`,
        ...initial.map((chunk) => `${lookup(chunk.fileName)}??=${inline(chunk, lookup)}`),
        `${exports}.$loads["${posix.basename(tables.fileName, '.js')}"]??=Promise.resolve(${inline(tables, lookup)})`,
        `export const{${main.exports.filter((name) => name.length > 2).join()}}=${exports};\n`,
      ].join(';');
      main.fileName = entryName;
      for (const { fileName } of [tables, ...initial.slice(0, -1)]) delete bundle[fileName];
    },
  };
}
