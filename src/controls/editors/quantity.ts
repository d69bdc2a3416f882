import { html } from 'lit';
import { childCursor, emit, fixedValueOf, setChildren } from '../../draft/index.js';
import { objectOf, stringOf } from '../../fhir/json.js';
import { combobox } from '../combobox.js';
import type { Editor } from '../host.js';
import { hint } from './input.js';
import { numberInput } from './number.js';
import { settingsOf } from '../../profile/field-settings.js';

export const quantityEditor: Editor = {
  covers: ['value'],
  fills: ['unit', 'system', 'code'],
  render(field) {
    const { host, cursor, id } = field;
    const number = childCursor(cursor, 'value')!;
    const quantity = objectOf(emit(cursor.entry).value) ?? {};
    const fixed = objectOf(fixedValueOf(cursor.entry)) ?? {};
    const implied = cursor.entry.made ? settingsOf(cursor.entry.element).implied : undefined;
    const unit = stringOf(quantity.unit ?? quantity.code ?? fixed.unit ?? fixed.code ?? implied?.unit) ?? '';
    const { input, choices } = numberInput(field, number);
    const unitBox = combobox({
      field: { ...field, id: `${id}-unit`, required: false },
      name: host.translate('unitOf', { label: field.label }),
      placeholder: host.translate('label.unit'),
      text: unit,
      picker: (loaded) => loaded.unitPicker(field),
      clear: (entry) => setChildren(entry, { unit: undefined, system: undefined, code: undefined }),
    });
    return html`<div class="pair">
        <div data-path=${number.path}>${input}</div>
        <div data-path="${cursor.path}.unit">
          ${fixed.code && (quantity.code ?? fixed.code) === fixed.code ? html`<span class="unit" id="${id}-unit">${unit}</span>` : unitBox}
        </div>
      </div>
      ${hint(field, choices, quantity.unit && !quantity.code ? host.translate('unitAsText') : '')}`;
  },
};
