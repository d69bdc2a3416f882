import type { ESTree } from 'vite';

function keyOf(name: ESTree.ModuleExportName): string {
  return name.type === 'Identifier' ? name.name : JSON.stringify(name.value);
}

/** The destructuring pattern that binds what an import declaration does. */
export function patternOf({ specifiers }: ESTree.ImportDeclaration): string {
  const bindings = specifiers.map((specifier) => {
    if (specifier.type === 'ImportNamespaceSpecifier') throw new Error('A chunk imports a whole namespace.');
    const key = specifier.type === 'ImportDefaultSpecifier' ? 'default' : keyOf(specifier.imported);
    return `${key}:${specifier.local.name}`;
  });
  return `{${bindings.join()}}`;
}

/** The properties of an object literal that holds what an export list does. */
export function propertiesOf({ specifiers, declaration, source }: ESTree.ExportNamedDeclaration): string[] {
  if (declaration || source) throw new Error('A chunk exports otherwise than by a list of its own names.');
  return specifiers.map(({ exported, local }) => `${keyOf(exported)}:${keyOf(local)}`);
}
