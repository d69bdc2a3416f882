import { type JsonObject, objectOf, objectsOf, stringOf, stringsOf } from '../../fhir/json.js';
import { allOf, anyOf } from '../../profile/discriminator.js';
import { conforms } from '../conformance.js';
import { evaluateCondition, selects } from '../expressions/evaluate.js';
import { ancestryOf } from '../expressions/model.js';
import type { Node } from '../node.js';
import { Reads, type Run } from '../run.js';

/** Every name of the place where a node is: `Specimen.subject.display`, `Reference.display`, `string`, `Element`. */
function namesOf(node: Node, run: Run): string[] {
  const { shape, parent } = node;
  const { element, type } = shape;
  const own = [...ancestryOf(type, run.library), element.basePath];
  if (!parent || !element.id.includes('.')) return own;
  // An element that repeats its ancestor's definition, such as an item within an item, goes by that one's name too.
  const borrowed = shape.children.at(-1)?.basePath.replace(/\.[^.]*$/, '') ?? type;
  const holders = namesOf(parent, run);
  return [
    ...new Set([
      ...own,
      borrowed,
      ...holders.flatMap((holder) => [`${holder}.${element.name}`, `${holder}.${shape.key}`]),
    ]),
  ];
}

function isAtElement(expression: string, holder: Node, run: Run): boolean | undefined {
  const [id, profileUrl] = expression.split('#').reverse();
  const path = id!.replace(/\[x\]|:[^.]*/g, '');
  if (/^(Element|Any|\*)$/.test(path)) return true;
  if (/^(Canonical|Metadata)Resource$/.test(path))
    return holder.shape.kind === 'resource' && holder.shape.children.some(({ name }) => name === 'url');
  if (!namesOf(holder, run).includes(path)) return false;
  if (!profileUrl || run.library.profile(profileUrl)?.root.kind !== 'resource') return true;
  return conforms(holder.scope.resource, profileUrl, holder.scope, run);
}

function isAt({ type, expression }: JsonObject, holder: Node, run: Run): boolean | undefined {
  if (typeof expression !== 'string') return undefined;
  if (type === 'fhirpath') return selects(expression, holder, run);
  if (type !== 'extension') return isAtElement(expression, holder, run);
  const onValue = holder.shape.element.basePath === 'Extension.value';
  if (onValue) run.noteRead(Reads.anything);
  const [url, part] = expression.split('#');
  return stringOf(objectOf((onValue ? holder.parent! : holder).value)?.url) === (part ?? url);
}

/** STU3 has a list of texts, with one type for all. */
function contextsOf({ context, contextType }: JsonObject): JsonObject[] {
  const type = contextType === 'extension' ? contextType : 'element';
  return [...objectsOf(context), ...stringsOf(context).map((expression) => ({ type, expression }))];
}

/** An extension may be used only where its definition says. */
export function checkContext(node: Node, definition: JsonObject, run: Run): void {
  const holder = node.parent!;
  const contexts = contextsOf(definition);
  const placed = !contexts.length || anyOf(contexts.map((context) => isAt(context, holder, run)));
  if (placed === false) {
    const places = contexts.map(({ expression }) => expression).join(', ');
    return run.error(node, 'structure', 'extensionContext', { places });
  }
  const conditions = stringsOf(definition.contextInvariant);
  const met = allOf(conditions.map((condition) => evaluateCondition(condition, holder, run, node).holds));
  if (met === false) run.error(node, 'structure', 'extensionCondition', { condition: conditions.join(' and ') });
  else if (!placed || !met) run.notChecked(node, 'extensionContext');
}
