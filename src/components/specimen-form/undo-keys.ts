import type { FormController } from '../shared/form-controller.js';
import { focusWithin } from '../shared/views.js';

type Direction = 'undo' | 'redo';

function directionOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): Direction | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  return /^z$/i.test(key) ? (shiftKey ? 'redo' : 'undo') : key === 'y' && ctrlKey ? 'redo' : undefined;
}

async function step(form: FormController, direction: Direction, path: readonly EventTarget[]): Promise<void> {
  if (!(direction === 'undo' ? form.state.canUndo : form.state.canRedo)) return;
  form.dispatch({ type: direction });
  form.announce(form.translate(`${direction}.done`));
  await form.views.drawn();
  // If the field with the focus has gone, the nearest group that is left takes it.
  if (!(path[0] as Node).isConnected)
    focusWithin(
      path.find((node) => node instanceof Element && node.isConnected && node.matches('[data-path], .root')) as Element,
    );
}

/**
 * Ctrl+Z and its kin. A text box undoes what was typed into it during this visit, and the form undoes all that came
 * before. The browser's own history is kept to that, because it still holds the text of earlier records.
 */
export function listenForUndoKeys(element: HTMLElement, current: () => FormController | undefined): void {
  let visit: { form: FormController; box: HTMLInputElement; text: string; undone: number } | undefined;
  /** The form and the element that the event came from, unless that is one of the host's own. */
  const sourceOf = (event: Event): [FormController, HTMLInputElement] | undefined => {
    const [form, box] = [current(), event.composedPath()[0] as HTMLInputElement];
    const isOurs = [...(form?.views ?? [])].some(({ shadowRoot }) => shadowRoot === box.getRootNode());
    if (visit?.form !== form || visit?.box !== box) visit = undefined;
    return isOurs ? [form!, box] : undefined;
  };
  const boxCan = (direction: Direction): boolean =>
    !!visit && (direction === 'undo' ? visit.box.value !== visit.text : visit.undone > 0);

  element.addEventListener('beforeinput', (event) => {
    const [form, box] = sourceOf(event) ?? [];
    const direction = /^history(Undo|Redo)$/.exec(event.inputType)?.[1]!.toLowerCase() as Direction | undefined;
    if (!form || !box) return;
    if (!direction) visit = { form, box, text: visit?.text ?? box.value, undone: 0 };
    else if (boxCan(direction)) visit!.undone += direction === 'undo' ? 1 : -1;
    else event.preventDefault();
  });
  element.addEventListener('keydown', (event) => {
    const direction = directionOf(event);
    const [form] = (direction && !event.defaultPrevented && sourceOf(event)) || [];
    if (!form || !direction || boxCan(direction)) return;
    event.preventDefault();
    void step(form, direction, event.composedPath());
  });
  for (const type of ['change', 'focusout']) element.addEventListener(type, () => (visit = undefined));
}
