import { all, command, frame } from './support.js';

// A simulation of a screen reader, from Chromium's accessibility tree. It says what has the focus, as a screen reader
// does when the focus moves, and what is new in live regions.

const GROUPS = /^(group|radiogroup|dialog|grid)$/;
const property = (node, name) => node.properties?.find((item) => item.name === name)?.value;

async function readTree() {
  await frame();
  const nodes = await command('accessibilityTree', true);
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const childrenOf = (node) => (node.childIds ?? []).flatMap((id) => byId.get(id) ?? []);
  const ancestorsOf = (node) =>
    byId.has(node.parentId) ? [...ancestorsOf(byId.get(node.parentId)), byId.get(node.parentId)] : [];
  const textOf = (node) =>
    node.role.value === 'StaticText' ? node.name.value : childrenOf(node).map(textOf).join(' ');
  return { nodes, childrenOf, ancestorsOf, textOf: (node) => textOf(node).replace(/\s+/g, ' ').trim() };
}

function describe(node) {
  const states = [
    property(node, 'required')?.value && 'required',
    property(node, 'invalid')?.value === 'true' && 'invalid',
    property(node, 'expanded')?.value && 'expanded',
  ];
  return [node.name?.value, node.role.value, node.value?.value, ...states, node.description?.value]
    .filter(Boolean)
    .join(', ');
}

/** A cell is read with its row's and its column's header. */
function headersOf(cell, { childrenOf, ancestorsOf }) {
  const [grid, row] = ['grid', 'row'].map((role) => ancestorsOf(cell).findLast((node) => node.role.value === role));
  const headers = childrenOf(childrenOf(grid).find(({ role }) => role.value === 'row'));
  return [childrenOf(row)[0], headers[childrenOf(row).indexOf(cell)]].map(({ name }) => name.value.trim());
}

/** The groups around the focus, then what has it. With a list open, the line that is active. */
export async function spokenFocus() {
  const tree = await readTree();
  const focus = tree.nodes.findLast((node) => property(node, 'focused')?.value && node.role.value !== 'RootWebArea');
  const activeId = property(focus, 'activedescendant')?.relatedNodes[0].backendDOMNodeId;
  if (activeId) return describe(tree.nodes.find(({ backendDOMNodeId }) => backendDOMNodeId === activeId));
  const groups = tree.ancestorsOf(focus).filter(({ role, name }) => GROUPS.test(role.value) && name?.value);
  const place = focus.role.value === 'gridcell' ? headersOf(focus, tree) : [];
  return [...groups.map(({ name }) => name.value), ...place, describe(focus)].join(' > ');
}

async function liveTexts() {
  const { nodes, textOf } = await readTree();
  const regions = nodes.filter((node) => /^(polite|assertive)$/.test(property(node, 'live')?.value));
  return new Map(regions.map((node) => [node.backendDOMNodeId, { text: textOf(node), role: node.role.value }]));
}

/** What the action makes live regions say. A status that comes onto the page with its text is not read, and an alert is. */
export async function announcedBy(action) {
  const before = await liveTexts();
  await action();
  await Promise.all(all(document, 'specimen-form, specimen-table').map((element) => element.validate()));
  const isSpoken = ([id, { text, role }]) => text && (before.has(id) ? before.get(id).text !== text : role === 'alert');
  return [...(await liveTexts())].filter(isSpoken).map(([, { text }]) => text);
}
