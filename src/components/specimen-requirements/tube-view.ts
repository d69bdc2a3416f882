import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { type JsonObject, objectsOf } from '../../fhir/json.js';
import { nameOf } from '../../specimen/concepts.js';
import type { Tube } from '../../specimen/definition.js';
import { switchTube } from '../../specimen/editing/prefill.js';
import { editRoot } from '../shared/edit-root.js';
import type { FormController } from '../shared/form-controller.js';
import type { AppliedDefinition } from '../../state/specimen-definition.js';

/** The first that a cap's code or name holds is taken, so shades come before their colours. */
const COLOURS: readonly (readonly [RegExp, string])[] = [
  [/\b(dark.yellow|gold)\b/, '#d9a400'],
  [/\b(light|pale).blue\b/, '#8ecbf0'],
  [/\b((light|pale).green|mint)\b/, '#a5dfa0'],
  [/\bred\b/, '#d22b2b'],
  [/\byellow\b/, '#f7dd2f'],
  [/\bgr[ae]y\b/, '#9aa0a6'],
  [/\bblue\b/, '#2450b8'],
  [/\bblack\b/, '#111111'],
  [/\bgreen\b/, '#1f8f45'],
  [/\blavender\b/, '#b69ae0'],
  [/\b(purple|violet)\b/, '#7d46b5'],
  [/\b(brown|tan)\b/, '#8b5a2b'],
  [/\bwhite\b/, '#ffffff'],
  [/\bpink\b/, '#f5a3c4'],
  [/\borange\b/, '#f28c1e'],
];

function colourOf(cap: JsonObject | undefined): string {
  for (const name of [...objectsOf(cap?.coding).map(({ code }) => String(code)), nameOf(cap)]) {
    const found = COLOURS.find(([pattern]) => pattern.test(name.toLowerCase()));
    if (found) return found[1];
  }
  return 'none';
}

function tubeView(form: FormController, tube: Tube, index: number): unknown {
  const name =
    nameOf(tube.type) || nameOf(tube.specimenType) || form.translate('bench.tube.numbered', { number: index + 1 });
  const details = [
    form.translate(tube.isPreferred ? 'bench.tube.preferred' : 'bench.tube.alternate'),
    tube.cap && form.translate('bench.tube.cap', { colour: nameOf(tube.cap) }),
    tube.isDerived && form.translate('bench.tube.derived'),
  ];
  return html`<svg viewBox="0 0 12 30" aria-hidden="true">
      <path d="M2 9v16a4 4 0 0 0 8 0V9" fill="none"></path>
      <rect x="0.5" y="0.5" width="11" height="9" rx="1.5" fill=${colourOf(tube.cap)}></rect>
    </svg>
    <span>${name} <small>${details.filter(Boolean).join(' · ')}</small></span>`;
}

/** The tubes, as a choice where there is one to make. */
export function tubesView(form: FormController, definition: AppliedDefinition, tubes: readonly Tube[]): unknown {
  const inUse = definition.tubeIn(form.state.resource, form.state.tube);
  const choose = (tube: Tube): Promise<void> => {
    form.dispatch({ type: 'chooseTube', tube });
    return editRoot(form, (root) => switchTube(root, definition.requirements!, inUse, tube));
  };
  if (!tubes.length) return '';
  if (tubes.length === 1 && inUse)
    return html`<div class="tubes"><div class="tube" part="tube">${tubeView(form, inUse, 0)}</div></div>`;
  return html`<fieldset>
    <legend>${form.translate('bench.tube')}</legend>
    <div class="tubes">
      ${tubes.map(
        (tube, index) =>
          html`<label class="tube" part="tube">
            <input
              type="radio"
              name="tube"
              .checked=${live(tube === inUse)}
              ?disabled=${form.disabled || form.readonly}
              @change=${() => form.track(choose(tube))}
            />
            ${tubeView(form, tube, index)}
          </label>`,
      )}
    </div>
  </fieldset>`;
}
