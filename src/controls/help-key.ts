const WRAPPER = '.field, .row';

/**
 * Tab passes a field's buttons by, so F1 opens and closes its help and further parts, and Shift+F1 those of the group
 * around it. Alt+Enter does the same on a keyboard with no F1.
 */
export function openHelpOnKey(event: Event): void {
  const { key, altKey, shiftKey, target } = event as KeyboardEvent;
  if (key !== 'F1' && !(key === 'Enter' && altKey)) return;
  const own = (target as Element).closest(WRAPPER);
  const wrapper = shiftKey ? own?.parentElement?.closest(WRAPPER) : own;
  const button = wrapper?.querySelector<HTMLElement>(':scope > * > [aria-keyshortcuts]');
  if (!button) return;
  event.preventDefault();
  event.stopPropagation();
  button.click();
}
