import 'fhir-specimen-form';
import { executeServerCommand as command } from '@web/test-runner-commands';
import { expect } from 'chai';

export { command };
/** Only Chromium can be told to emulate an input method, a colour scheme or a touch screen. */
export const isChromium = navigator.userAgent.includes('Chrome');

/** The driver of WebKitGTK cannot set the time zone, and its browser leaves Ctrl+Z in a text box to the application. */
export const isWebKit = !isChromium && navigator.userAgent.includes('AppleWebKit');

export const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Waits until the check returns something true, and returns that. */
export async function until(check, what = String(check)) {
  const deadline = performance.now() + 20_000;
  for (;;) {
    const result = await check();
    if (result) return result;
    if (performance.now() > deadline) throw new Error(`Timed out waiting for ${what}`);
    await frame();
  }
}

export const stage = document.body.appendChild(document.createElement('main'));

beforeEach(() => command('viewport', { width: 1280, height: 900 }));
afterEach(() => stage.replaceChildren());

/** Puts a form on the page without waiting for it. Its events are collected in `form.events`. */
export function place(properties = {}, children = '', parent = stage) {
  const form = Object.assign(document.createElement('specimen-form'), properties);
  form.innerHTML = children;
  form.events = [];
  for (const type of [
    'input',
    'change',
    ...['change', 'submit', 'invalid', 'ready', 'error'].map((name) => `specimen-${name}`),
  ]) {
    form.addEventListener(type, (event) => form.events.push(event));
  }
  return parent.appendChild(form);
}

/** Waits until the checks have finished and their result is drawn. */
export async function settle(form) {
  const result = await form.validate();
  await frame();
  return result;
}

export async function mount(properties, children, parent) {
  const form = place(properties, children, parent);
  await settle(form);
  return form;
}

export const fired = (form, type) => form.events.filter((event) => event.type === type);

/** `querySelectorAll`, through every shadow root below. */
export function all(root, selector) {
  const hosts = [root, ...root.querySelectorAll('*')].filter((element) => element.shadowRoot);
  return [...root.querySelectorAll(selector), ...hosts.flatMap((host) => all(host.shadowRoot, selector))];
}

export function focused() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();
const nameOf = (element) => element.getAttribute('aria-label') ?? textOf(element);
const matches = (text, wanted) => (wanted instanceof RegExp ? wanted.test(text) : text === wanted);

function found(element, what, others) {
  if (!element) throw new Error(`There is no ${what}. There are: ${[...new Set(others)].join(' | ')}`);
  return element;
}

export const hasField = (root, path) => all(root, `[data-path="${path}"]`).length > 0;

export function field(root, path) {
  return found(
    all(root, `[data-path="${path}"]`)[0],
    `field ${path}`,
    all(root, '[data-path]').map(({ dataset }) => dataset.path),
  );
}

export const labelsIn = (root) => all(root, '.caption > label').map((label) => textOf(label).replace(/ required$/, ''));

/** The field or group that has this label. */
export function labelled(root, wanted) {
  const label = all(root, '.caption > label')[labelsIn(root).findIndex((text) => matches(text, wanted))];
  return found(label, `label ${wanted}`, labelsIn(root)).closest('[data-path], .field');
}

export const inputIn = (wrapper) => wrapper.querySelector('input, textarea, .control select, :scope > select');
export const input = (root, path) => inputIn(field(root, path));

export function button(root, name) {
  const buttons = all(root, 'button');
  return found(
    buttons.find((item) => matches(nameOf(item), name)),
    `button ${name}`,
    buttons.map(nameOf),
  );
}

export const buttonNames = (root) => all(root, 'button').map(nameOf);
export const errorsIn = (root) => all(root, '.message.error').map(textOf);

/** A real click, which fails if something else lies on top. */
export async function click(element, options = {}) {
  element.scrollIntoView({ block: 'nearest' });
  await frame();
  const { left, top, width, height } = element.getBoundingClientRect();
  const [x, y] = [Math.round(left + Math.min(width / 2, 40)), Math.round(top + height / 2)];
  const hit = element.getRootNode().elementFromPoint(x, y);
  if (!element.contains(hit)) throw new Error(`${nameOf(element)} is covered by ${hit?.outerHTML.slice(0, 120)}`);
  await command('click', { x, y, ...options });
  await frame();
}

export async function press(...chords) {
  for (const chord of chords) await command('press', chord);
  await frame();
}

export async function type(text) {
  await command('type', text);
  await frame();
}

/** Replaces an input's text by typing. */
export async function retype(element, text) {
  await click(element);
  element.select();
  await (text ? type(text) : press('Backspace'));
}

/** Types into a field and leaves it. */
export async function fill(form, target, text) {
  await retype(typeof target === 'string' ? input(form, target) : inputIn(target), text);
  await press('Tab');
  await settle(form);
}

export const optionsOf = (combobox) => [...combobox.parentElement.querySelectorAll('[role=option]')];

/** Types into a combobox, and clicks the line that matches. */
export async function pick(form, target, text, wanted = new RegExp(text, 'i')) {
  const combobox = (typeof target === 'string' ? field(form, target) : target).querySelector('[role=combobox]');
  await (text ? retype(combobox, text) : click(combobox));
  await click(
    await until(() => optionsOf(combobox).find((option) => matches(textOf(option), wanted)), `the option ${wanted}`),
  );
  await settle(form);
}

/** Chooses in a native select with the arrow keys. */
export async function choose(select, text) {
  const index = [...select.options].findIndex((option) => matches(textOf(option), text));
  found(select.options[index], `option ${text}`, [...select.options].map(textOf));
  select.focus();
  const distance = index - select.selectedIndex;
  for (let step = 0; step < Math.abs(distance); step++) await press(distance > 0 ? 'ArrowDown' : 'ArrowUp');
}

/** Clicks Submit, and returns the event that follows. */
export async function submit(form) {
  const answers = () => form.events.filter(({ type }) => type === 'specimen-submit' || type === 'specimen-invalid');
  const before = answers().length;
  await click(button(form, 'Submit'));
  const event = await until(() => answers()[before], 'an answer to Submit');
  await frame();
  return event;
}

/** Submits, and returns the resource, which must have been accepted. */
export async function submitted(form) {
  const { type, detail } = await submit(form);
  expect(
    detail.issues.filter(({ severity }) => severity === 'error').map(({ path, message }) => `${path}: ${message}`),
  ).to.eql([]);
  expect(type).to.equal('specimen-submit');
  return detail.resource;
}

export async function expectAccessible(element = stage) {
  if (!window.axe) await import('axe-core/axe.min.js');
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
  const { violations } = await window.axe.run(element, { runOnly: tags });
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`)).to.eql(
    [],
  );
}
