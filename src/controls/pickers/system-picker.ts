import { type Edit, setProblem, setText } from '../../draft/index.js';
import { isValidPrimitive } from '../../fhir/primitives.js';
import { systemName, uriForOid, WELL_KNOWN_SYSTEMS } from '../../terminology/systems.js';
import type { Field } from '../host.js';
import { textButton } from '../buttons.js';
import { plainText } from '../../typing/text.js';
import { joinChoices, type Picker } from './picker.js';

const BARE_OID = /^[0-2](\.\d+)+$/;

export function systemPicker({ cursor }: Field): Picker {
  const kind = cursor.entry.element.basePath === 'Identifier.system' ? 'identifier' : 'code';
  const systems = WELL_KNOWN_SYSTEMS.filter((system) => system.kind === kind);
  const use =
    (uri: string): Edit =>
    (entry) =>
      setText(entry, uri);
  return {
    async search(text, _signal, show) {
      const wanted = (uriForOid(text) ?? text).toLowerCase();
      const found = systems.filter(({ name, uri }) => `${name} ${uri}`.toLowerCase().includes(wanted));
      show({ ...joinChoices(found.map(({ name, uri }) => ({ label: name, detail: uri, edit: use(uri) }))), note: '' });
    },
    async accept(typed) {
      const text = plainText(typed);
      const uri =
        systems.find(({ name }) => name.toLowerCase() === text.toLowerCase())?.uri ??
        (BARE_OID.test(text) ? `urn:oid:${text}` : text);
      return isValidPrimitive('uri', uri, 'R4') ? use(uri) : (entry) => setProblem(entry, typed, { id: 'typed.uri' });
    },
  };
}

/** The system's name, or an offer of the URI that FHIR wants in place of an OID. */
export function systemHint({ host, edit }: Field, system: string): unknown {
  const uri = uriForOid(system);
  if (!uri) return systemName(system);
  const use = (): void => edit((entry) => setText(entry, uri));
  return [
    host.translate('oidHint', { name: systemName(uri) ?? uri }),
    ' ',
    textButton(host.translate('use', { text: uri }), use, { disabled: host.disabled }),
  ];
}
