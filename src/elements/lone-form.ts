const ID = 'lone-form';

function isTypedInto(target: EventTarget | null): target is HTMLInputElement | HTMLTextAreaElement {
  // On a touch screen, the keyboard's "Next" goes only to fields of the same form.
  return (
    (target as Element).matches('[part=input]:is([type=text], textarea)') && !matchMedia('(pointer: coarse)').matches
  );
}

function makeForm(): HTMLFormElement {
  const form = Object.assign(document.createElement('form'), { id: ID, hidden: true });
  // With its submit button disabled, Enter does not submit it.
  form.append(Object.assign(document.createElement('input'), { type: 'submit', disabled: true }));
  return form;
}

/**
 * Puts the input that has the focus into a form of its own. At each key, Chrome's autofill reads all the fields of the
 * input's form, or all that have none, and that costs more than the key itself.
 */
export function keepFocusInLoneForm(root: ShadowRoot): void {
  root.addEventListener('focusin', ({ target }) => {
    if (!isTypedInto(target)) return;
    if (!root.getElementById(ID)) root.append(makeForm());
    target.setAttribute('form', ID);
    target.addEventListener('blur', () => target.removeAttribute('form'), { once: true });
  });
}
