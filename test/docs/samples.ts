import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { marked } from 'marked';
import ts from 'typescript';
import { ENTRIES } from '../../scripts/api/program.js';
import { REFERENCE_FILE } from '../../scripts/api/reference.js';

export function samplesIn(markdown, page) {
  const samples = [];
  marked.walkTokens(marked.lexer(markdown), ({ type, lang, text }) => {
    if (type === 'code') samples.push({ name: `${page}, sample ${samples.length + 1}`, lang: lang ?? '', text });
  });
  return samples;
}

/** Every fenced block of the manual. The reference is left out: it is the compiler's own output. */
export function manualSamples() {
  return ['README.md', 'CONTRIBUTING.md', ...readdirSync('docs').map((file) => `docs/${file}`)]
    .filter((page) => page.endsWith('.md') && page !== REFERENCE_FILE && existsSync(page))
    .flatMap((page) => samplesIn(readFileSync(page, 'utf8'), page));
}

/** Compiles scripts against the source in one program. Returns the errors of each. JavaScript may omit its types. */
export function typeErrorsOf(scripts) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const options = {
    ...ts.parseJsonConfigFileContent({ ...config, include: ['src/index.ts'] }, ts.sys, resolve('.')).options,
    moduleDetection: ts.ModuleDetectionKind.Force,
    paths: Object.fromEntries(Object.entries(ENTRIES).map(([name, source]) => [name, [resolve(source)]])),
  };
  const paths = scripts.map((_, index) => resolve(`test/docs/sample-${index}.ts`));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => scripts[paths.indexOf(resolve(path))]?.text ?? ts.sys.readFile(path);
  const program = ts.createProgram(
    [...paths, 'test/docs/sample-context.d.ts', ...Object.values(ENTRIES)],
    options,
    host,
  );
  const isAboutStrictness = (message) => /implicitly has|is possibly '(null|undefined)'/.test(message);
  return scripts.map(({ lang }, index) => {
    const file = program.getSourceFile(paths[index]);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))
      .filter((message) => lang === 'ts' || !isAboutStrictness(message));
  });
}
