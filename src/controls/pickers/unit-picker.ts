import { type Cursor, type Edit } from '../../draft/index.js';
import { UCUM } from '../../fhir/canonical.js';
import { whenLoaded } from '../../fhir/lazy.js';
import { searchConcepts } from '../../terminology/search.js';
import type { Concept } from '../../terminology/terminology.js';
import { isUcumUnit } from '../../terminology/ucum.js';
import { ALL_UNITS, asUcum, knownUnit, suitedUnits, type Unit } from '../../typing/units.js';
import { writeUnit } from '../../typing/value-edits.js';
import type { Field } from '../host.js';
import { codeSourceOf } from './code-source.js';
import { type Choice, joinChoices, type Picker } from './picker.js';

/** What the quantity and the values around it are called. */
function namesAround(cursor: Cursor | undefined): string {
  return cursor
    ? `${namesAround(cursor.parent)} ${cursor.entry.element.id} ${cursor.entry.shape.extensionUrl ?? ''}`
    : '';
}

export function unitPicker({ host, cursor }: Field): Picker {
  const write =
    (unit: string, code?: string, system = UCUM): Edit =>
    (entry) =>
      writeUnit(entry, unit, code, system);
  const ofUnit = ([code, symbol]: Unit): Choice => ({
    label: symbol,
    detail: host.findText(`unit.${code}`),
    edit: write(symbol, code),
  });
  const ofConcept = ({ system, code, display }: Concept): Choice => {
    const unit = system === UCUM && ALL_UNITS.find(([known]) => known === code);
    return unit
      ? ofUnit(unit)
      : {
          label: system === UCUM ? code : (display ?? code),
          detail: display,
          edit: write(system === UCUM ? code : (display ?? code), code, system),
        };
  };
  const bound = (): Promise<readonly Concept[]> => whenLoaded(() => codeSourceOf(cursor).concepts);

  async function typedUnit(text: string): Promise<Choice> {
    const listed = (await bound()).find(({ code, display }) => code === text || display === text);
    const unit =
      knownUnit(text) ??
      ALL_UNITS.find(([code]) => host.findText(`unit.${code}`)?.toLowerCase() === text.toLowerCase());
    if (listed || unit) return listed ? ofConcept(listed) : ofUnit(unit!);
    const code = asUcum(text);
    return (await whenLoaded(() => isUcumUnit(code)))
      ? { label: text, detail: 'UCUM', edit: write(text, code) }
      : { label: host.translate('useText', { text }), detail: host.translate('withoutCode'), edit: write(text) };
  }

  return {
    async search(text, _signal, show) {
      const concepts = await bound();
      const suited = suitedUnits(cursor.entry.shape, namesAround(cursor));
      const wanted = asUcum(text).toLowerCase();
      const matches = (unit: Unit): boolean =>
        [...unit, host.findText(`unit.${unit[0]}`) ?? ''].some((name) => asUcum(name).toLowerCase().startsWith(wanted));
      const listed = concepts.length
        ? searchConcepts(concepts, text, host.lang).map(ofConcept)
        : [...new Set(text ? [...suited, ...ALL_UNITS] : suited)].filter(matches).map(ofUnit);
      const exact = text && (knownUnit(text) || !listed.length) ? [await typedUnit(text)] : [];
      show(
        joinChoices(
          exact,
          listed.filter(({ label }) => label !== exact[0]?.label),
        ),
      );
    },
    accept: async (text) => (await typedUnit(text)).edit!,
  };
}
