import { childElement, editChild, emit, hasContent, setJson, setText } from '../../draft/index.js';
import { objectOf } from '../../fhir/json.js';
import { whenLoaded } from '../../fhir/lazy.js';
import { shapeOfExtension } from '../../profile/extension-shape.js';
import type { Editor, Field } from '../host.js';
import { select, textInput } from './input.js';

const LONG_TEXT = /^(markdown|xhtml|base64Binary)$/;

export const textEditor: Editor = {
  render(field) {
    const { address, entry } = field.cursor;
    const { multiline } = field.scope.view;
    const { basePath } = entry.element;
    const shown = String(entry.value ?? '');
    // A one-line input would drop the line breaks of a loaded text.
    if (/[\r\n]/.test(shown) || LONG_TEXT.test(entry.shape.type) || basePath === 'Annotation.text')
      multiline.add(address);
    const onCommit = basePath === 'Extension.url' ? () => adoptDefinition(field, shown) : undefined;
    return textInput(field, { shown, multiline: multiline.has(address), onCommit });
  },
};

/** Once the URL of a new extension names a known definition, only what that allows is offered. */
function adoptDefinition({ host, cursor }: Field, url: string): void {
  const adopt = async (): Promise<void> => {
    if (!(await whenLoaded(() => shapeOfExtension(cursor.entry.shape.library, url)))) return;
    host.edit(cursor.parent!, (extension) => {
      const isBare =
        !hasContent(extension) && objectOf(emit(extension).value)?.url === url && childElement(extension, 'url');
      return isBare ? editChild(setJson(extension, { url }), 'url', (entry) => entry) : extension;
    });
  };
  host.track(adopt());
}

export const booleanEditor: Editor = {
  render: (field) =>
    select({
      id: field.id,
      field,
      value: String(field.cursor.entry.value ?? ''),
      options: [
        ['', ''],
        ['true', field.host.translate('yes')],
        ['false', field.host.translate('no')],
      ],
      disabled: field.host.disabled,
      onSelect: (value) => field.edit((entry) => setText(entry, value)),
    }),
};
