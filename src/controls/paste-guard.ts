import { html, render } from 'lit';
import { translate } from '../messages/wording.js';
import { cellsOf } from '../typing/text.js';
import { textButton } from './buttons.js';

const MAX_OFFERED = 8;
const MAX_SHOWN_LENGTH = 40;

/**
 * A browser joins the lines and cells that are pasted into a one-line input, so that `2` and `500` would become 2500.
 * This asks which of them is meant instead. Returns the function that withdraws the question.
 */
export function guardPasting(root: ShadowRoot, lang: () => string | undefined): () => void {
  let question: HTMLElement | undefined;
  const withdraw = (): void => question?.remove();

  function ask(event: Event, text: string | null | undefined): void {
    const input = event.target as Node;
    const isOurs = !event.defaultPrevented && input instanceof HTMLInputElement && root.contains(input);
    const cells = isOurs ? cellsOf(text ?? '') : [];
    if (!isOurs || cells.length < 2) return;
    event.preventDefault();
    const use = (cell: string): void => {
      input.focus();
      input.setRangeText(cell, input.selectionStart!, input.selectionEnd!, 'end');
      for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
    };
    const choices = [...new Set(cells)]
      .slice(0, MAX_OFFERED)
      .map((cell) => textButton(translate('use', { text: cell.slice(0, MAX_SHOWN_LENGTH) }, lang()), () => use(cell)));
    withdraw();
    question = Object.assign(document.createElement('div'), {
      className: 'message warning icon icon-alert',
      role: 'alert',
    });
    question.part.add('message', 'warning');
    render(html`<span>${translate('pastedSeveral', { count: cells.length }, lang())} ${choices}</span>`, question);
    (input.closest('.field, fieldset') ?? input.parentElement)?.append(question);
  }

  root.addEventListener('paste', (event) => ask(event, (event as ClipboardEvent).clipboardData?.getData('text')));
  root.addEventListener('drop', (event) => ask(event, (event as DragEvent).dataTransfer?.getData('text')));
  root.addEventListener('beforeinput', (event) => ask(event, (event as InputEvent).data));
  root.addEventListener('input', ({ target }) => question?.parentNode?.contains(target as Node) && withdraw());
  return withdraw;
}
