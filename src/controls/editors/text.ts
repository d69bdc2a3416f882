import { isValidPrimitive } from '../../fhir/primitives.js';
import { childElement, editChild, emit, hasContent, setJson, setText } from '../../draft/index.js';
import { objectOf } from '../../fhir/json.js';
import { whenLoaded } from '../../fhir/lazy.js';
import { shapeOfExtension } from '../../profile/extension-shape.js';
import type { Editor, Field } from '../host.js';
import { cleanText, plainText } from '../typing/text.js';
import { applyReading, select, textInput } from './input.js';

const LONG_TEXT = /^(markdown|xhtml|base64Binary)$/;

export const textEditor: Editor = {
  render(field) {
    const { host, cursor } = field;
    const { shape, element, typed, value } = cursor.entry;
    const text = typed ?? String(value ?? '');
    // A one-line input would drop the line breaks of a loaded text.
    if (/[\r\n]/.test(text) || LONG_TEXT.test(shape.type) || element.basePath === 'Annotation.text')
      host.view.multiline.add(cursor.address);
    const isProse = /^(string|markdown|xhtml)$/.test(shape.type) && element.basePath !== 'Identifier.value';
    return textInput(field, {
      text,
      multiline: host.view.multiline.has(cursor.address),
      onType(next) {
        const clean = isProse ? cleanText(next) : plainText(next);
        const isValue = !clean || isValidPrimitive(shape.type, clean, shape.library.fhirVersion);
        field.edit(
          (entry) => applyReading(entry, next, isValue ? { value: clean } : { problem: { id: `typed.${shape.type}` } }),
          // A field that fills or empties gains or loses buttons.
          value && clean && isValue ? 'shown' : true,
        );
      },
      // The entry that was drawn may be some keys behind the input.
      onCommit: element.basePath === 'Extension.url' ? (url) => adoptDefinition(field, plainText(url)) : undefined,
    });
  },
};

/** Once the URL of a new extension names a known definition, only what that allows is offered. */
function adoptDefinition({ host, cursor }: Field, url: string): void {
  const { view } = host;
  const adopt = async (): Promise<void> => {
    if (!(await whenLoaded(() => shapeOfExtension(cursor.entry.shape.library, url))) || host.view !== view) return;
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
        ['true', field.host.word('yes')],
        ['false', field.host.word('no')],
      ],
      disabled: field.host.disabled,
      onSelect: (value) => field.edit((entry) => setText(entry, value)),
    }),
};
