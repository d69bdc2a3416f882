import { relative, resolve } from 'node:path';
import ts from 'typescript';

export const ENTRIES = {
  'fhir-specimen-form': 'src/index.ts',
  'fhir-specimen-form/core': 'src/core.ts',
  'fhir-specimen-form/jsx': 'src/jsx.ts',
};

/** The package's declarations as a consumer's compiler sees them, with their text by path. */
export interface Declarations {
  /** Those that an entry reaches. */
  readonly files: ReadonlyMap<string, string>;
  readonly checker: ts.TypeChecker;
  isOurs(node: ts.Node): boolean;
  /** What an entry exports, sorted by name, with aliases followed. */
  exportsOf(entry: string): [name: string, symbol: ts.Symbol][];
}

export function targetOf(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function isInternal(node: ts.Node): boolean {
  return ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');
}

export function isPublicMember(node: ts.NamedDeclaration): boolean {
  const hidden = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !hidden && !isInternal(node) && !(node.name && ts.isPrivateIdentifier(node.name));
}

export function descriptionOf(symbol: ts.Symbol, checker: ts.TypeChecker): string {
  return ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ');
}

/** Declarations leave out imports that no type needs, which would lose the tags and events that a module adds to the DOM. */
function keepGlobals(files: Map<string, string>, folder: string): void {
  const index = resolve(folder, 'index.d.ts');
  const imports = [...files]
    .filter(([path, text]) => path !== index && /^declare global/m.test(text))
    .map(
      ([path]) =>
        `import './${relative(folder, path)
          .replaceAll('\\', '/')
          .replace(/d\.ts$/, 'js')}';\n`,
    );
  files.set(index, imports.join('') + files.get(index));
}

/** Compiles the declarations in memory. Type errors are for `tsc` to report. */
export function compileDeclarations(): Declarations {
  const { config } = ts.readConfigFile('tsconfig.build.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
  const files = new Map<string, string>();
  const { emitSkipped, diagnostics } = ts
    .createProgram(fileNames, options)
    .emit(undefined, (path, text) => files.set(resolve(path), text));
  const disk = ts.createCompilerHost(options, true);
  if (emitSkipped) throw new Error(ts.formatDiagnostics(diagnostics, disk));

  const folder = resolve(options.outDir!);
  keepGlobals(files, folder);
  const host = Object.assign(disk, {
    directoryExists: (path: string) => resolve(path).startsWith(folder) || ts.sys.directoryExists(path),
    fileExists: (path: string) => files.has(resolve(path)) || ts.sys.fileExists(path),
    readFile: (path: string) => files.get(resolve(path)) ?? ts.sys.readFile(path),
  });
  const declarationOf = (source: string): string => resolve(folder, source.replace(/^src\/(.*)\.ts$/, '$1.d.ts'));
  const program = ts.createProgram(Object.values(ENTRIES).map(declarationOf), options, host);
  const checker = program.getTypeChecker();
  return {
    files: new Map([...files].filter(([path]) => program.getSourceFile(path))),
    checker,
    isOurs: (node) => files.has(resolve(node.getSourceFile().fileName)),
    exportsOf: (entry) =>
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarationOf(entry))!)!)
        .map((symbol): [string, ts.Symbol] => [symbol.name, targetOf(symbol, checker)])
        .sort(([a], [b]) => a.localeCompare(b, 'en')),
  };
}
