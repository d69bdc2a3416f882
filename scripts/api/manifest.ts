import type { ClassMember, CustomElementDeclaration, Package } from 'custom-elements-manifest/schema.js';
import type { ElementApi } from './elements.js';

const MODULE = 'dist/lib/index.js';

function declarationOf(element: ElementApi): CustomElementDeclaration {
  const { name, tag, description, properties, methods, events, slots, parts, cssProperties } = element;
  const fields = properties.map(({ type, ...rest }): ClassMember => ({ kind: 'field', ...rest, type: { text: type } }));
  const calls = methods.map(({ parameters, returns, name, description }): ClassMember => ({
    kind: 'method',
    name,
    description,
    parameters: parameters.map(({ type, ...rest }) => ({ ...rest, type: { text: type } })),
    return: { type: { text: returns } },
  }));
  return {
    kind: 'class',
    customElement: true,
    name,
    tagName: tag,
    description,
    superclass: { name: 'LitElement', package: 'lit' },
    members: [...fields, ...calls],
    attributes: properties.flatMap(({ name, attribute, description, type }) =>
      attribute ? [{ name: attribute, fieldName: name, description, type: { text: type } }] : [],
    ),
    events: events.map(({ type = 'Event', ...rest }) => ({ ...rest, type: { text: type } })),
    slots: [...slots],
    cssParts: [...parts],
    cssProperties: [...cssProperties],
  } as CustomElementDeclaration;
}

/** The Custom Elements Manifest, from which editors and Storybook learn the elements. */
export function manifestOf(elements: readonly ElementApi[]): Package {
  const exports = elements.flatMap(({ name, tag }) => [
    { kind: 'js' as const, name, declaration: { name, module: MODULE } },
    { kind: 'custom-element-definition' as const, name: tag, declaration: { name, module: MODULE } },
  ]);
  return {
    schemaVersion: '1.0.0',
    modules: [{ kind: 'javascript-module', path: MODULE, declarations: elements.map(declarationOf), exports }],
  };
}
