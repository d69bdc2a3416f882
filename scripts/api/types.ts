import ts from 'typescript';
import { type Declarations, isPublicMember, targetOf } from './program.js';

/** The package's own top-level symbols that are named below a node. */
export function symbolsNamedIn(root: ts.Node, { checker, isOurs }: Declarations): ts.Symbol[] {
  const isTopLevel = (node: ts.Node): boolean =>
    isOurs(node) && !ts.isSourceFile(node) && (ts.isVariableDeclaration(node) || ts.isSourceFile(node.parent));
  const symbols: ts.Symbol[] = [];
  const visit = (node: ts.Node): void => {
    const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const target = found && targetOf(found, checker);
    if (target && target.declarations?.some(isTopLevel)) symbols.push(target);
    node.forEachChild(visit);
  };
  root.forEachChild(visit);
  return symbols;
}

function publicPartOf(declaration: ts.Declaration): ts.Node {
  if (ts.isVariableDeclaration(declaration)) return declaration.parent.parent;
  if (!ts.isClassDeclaration(declaration)) return declaration;
  const { modifiers, name, typeParameters, heritageClauses, members } = declaration;
  const shown = members.filter(isPublicMember);
  return ts.factory.updateClassDeclaration(declaration, modifiers, name, typeParameters, heritageClauses, shown);
}

/** A symbol's declarations as text, and the symbols that they name. */
export function printSymbol(
  symbol: ts.Symbol,
  compiled: Declarations,
  { comments }: { comments: boolean },
): { text: string; uses: ts.Symbol[] } {
  const printer = ts.createPrinter({ removeComments: !comments, newLine: ts.NewLineKind.LineFeed });
  const nodes = symbol.declarations!.map(publicPartOf);
  const file = symbol.declarations![0]!.getSourceFile();
  const text = nodes.map((node) => printer.printNode(ts.EmitHint.Unspecified, node, file)).join('\n');
  return {
    text: text.replace(/^(export )?(declare )?/gm, ''),
    uses: nodes.flatMap((node) => symbolsNamedIn(node, compiled)),
  };
}
