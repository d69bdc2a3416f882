import { registerControl } from 'fhir-specimen-form';
import { expect } from 'chai';
import { filled, millilitres, specimen } from './fixtures.js';
import {
  cell,
  cellTexts,
  clipboardText,
  enter,
  focusedCell,
  mountTable,
  one,
  pasteInto,
  settleTable,
  shown,
  texts,
} from './sheet-support.js';
import { all, button, click, command, focused, press, textOf, type, until } from './support.js';

const columns = ['identifier', 'type', 'collection.quantity', 'receivedTime', 'note'];
const numbered = (...values) => values.map((value) => specimen({ identifier: [{ value }] }));
const ids = (table) => table.value.map(({ identifier }) => identifier?.[0].value);
const selected = (table) => all(table, '[aria-selected=true]').map(({ dataset }) => `${dataset.row},${dataset.column}`);

async function openAt(value, row = 0, column = 0, properties = {}) {
  const table = await mountTable({ value, columns, ...properties });
  await settleTable(table);
  await click(value.length ? cell(table, row, column) : one(table, '[role=gridcell]'));
  return table;
}

async function use(table, name) {
  await click(button(table, name));
  await settleTable(table);
}

describe('moving in the table', () => {
  it('follows the keys of a spreadsheet', async () => {
    await openAt(numbered('A', 'B', 'C'));
    const keys = [
      'ArrowDown',
      'ArrowRight',
      'End',
      'Tab',
      'Shift+Tab',
      'Home',
      'Control+End',
      'ArrowDown',
      'Control+Home',
      'ArrowUp',
      'PageDown',
    ];
    const visited = [];
    for (const key of keys) {
      await press(key);
      visited.push(focusedCell());
    }
    expect(visited).to.eql(['1,0', '1,1', '1,4', '2,0', '1,4', '1,0', '2,4', 'new,4', '0,0', 'header,0', 'new,0']);
  });

  it('is one tab stop, which Escape and Tab leave', async () => {
    const table = await openAt(numbered('A', 'B'));
    expect(all(table, '[role=grid] [tabindex="0"]')).to.have.length(1);
    await press('Escape', 'Tab');
    expect(textOf(focused())).to.equal('Submit');
  });

  it('selects a range by keys, by dragging, and by a row’s header', async () => {
    const table = await openAt(numbered('A', 'B', 'C'));
    await press('Shift+ArrowDown', 'Shift+ArrowRight');
    expect([selected(table), focusedCell()]).to.eql([['0,0', '0,1', '1,0', '1,1'], '0,0']);
    const middle = (element) => (({ x, y }) => ({ x: x + 10, y: y + 10 }))(element.getBoundingClientRect());
    await command('drag', [middle(cell(table, 2, 3)), middle(cell(table, 1, 3))]);
    await until(() => selected(table).join(' ') === '1,3 2,3');
    await click(all(table, '[role=rowheader]')[1]);
    expect(selected(table)).to.eql(['1,0', '1,1', '1,2', '1,3', '1,4']);
  });
});

describe('typing into the table', () => {
  it('enters row after row with no mouse, and loses no key at full speed', async () => {
    const table = await openAt([]);
    await enter('007\tSerum\t2.50 mL\t2025-03-04\n008\tUrine\t500 ul\n');
    await settleTable(table);
    expect(cellTexts(table)).to.eql([
      ['007', 'Serum', '2.50 mL', '03/04/2025', ''],
      ['008', 'Urine', '500 µL', '', ''],
    ]);
    expect(table.value[0]).to.deep.include({ receivedTime: '2025-03-04', collection: { quantity: millilitres(2.5) } });
    expect([table.value[1].type.coding[0].code, focusedCell()]).to.eql(['UR', 'new,0']);
    expect(table.events.at(-1).detail.json).to.contain('2.50');
  });

  it('amends a text on F2, replaces it by typing, and drops it on Escape', async () => {
    const table = await openAt(numbered('S-1', 'S-2', 'S-3'));
    await press('F2');
    await type('0\nX');
    await press('ArrowDown');
    await type('gone');
    await press('Escape');
    expect([ids(table), focusedCell()]).to.eql([['S-10', 'X', 'S-3'], '2,0']);
  });

  it('keeps what is typed when the user clicks elsewhere, or the host submits', async () => {
    const table = await openAt(numbered('A', 'B'));
    await type('left');
    await click(cell(table, 1, 0));
    await type('submitted');
    await table.requestSubmit();
    expect(table.events.at(-1).detail.resources).to.eql(numbered('left', 'submitted'));
  });

  it('takes a click on Submit although the typed row moves that button', async () => {
    const table = await openAt([]);
    await type('A');
    await click(button(table, 'Submit'), { delay: 100 });
    await until(() => table.events.at(-1)?.type === 'specimens-submit');
    expect(ids(table)).to.eql(['A']);
  });

  it('changes nothing but the cell, and nothing at all if its text stays', async () => {
    const table = await openAt([filled]);
    for (let column = 0; column < columns.length; column++) await press('F2', 'Tab');
    await settleTable(table);
    expect([table.value, table.events]).to.eql([[filled], []]);
    await click(cell(table, 0, 0));
    await enter('S-9\t\t7\n');
    await settleTable(table);
    const identifier = [{ ...filled.identifier[0], value: 'S-9' }];
    expect(table.value).to.eql([
      { ...filled, identifier, collection: { ...filled.collection, quantity: millilitres(7) } },
    ]);
  });

  it('offers the form’s list for a code, and takes the line that is picked', async () => {
    const table = await openAt(numbered('A', 'B'), 0, 1);
    await type('plasm');
    await until(() => all(table, '[role=option]').length);
    await command('screenshot', 'table-picker');
    await press('ArrowDown', 'Enter');
    expect([table.value[0].type.coding[0].display, focusedCell()]).to.eql(['Plasma', '1,1']);
    await press('Enter');
    await type('urine');
    await click(await until(() => all(table, '[role=option]').find((option) => /^Urine UR/.test(textOf(option)))));
    expect([table.value[1].type.coding[0].code, focusedCell()]).to.eql(['UR', '1,1']);
  });

  it('follows a config’s options, defaults, locks and conditions', async () => {
    const options = ['Serum', 'Tissue'].map((display) => ({
      system: 'https://lab.example/types',
      code: display[0],
      display,
    }));
    const config = {
      sections: [{ title: 'Tube', fields: ['identifier', 'type', 'status', 'collection.bodySite'] }],
      fields: {
        identifier: { label: 'Lab number', system: 'https://lab.example/numbers' },
        type: { options },
        status: { default: 'available', locked: true },
        'collection.bodySite': { showWhen: "type.coding.code = 'T'" },
      },
    };
    const table = await openAt([], 0, 0, { config, columns: undefined });
    await enter('L-1\tserum\tx\tArm\tL-2\t');
    await press('F2');
    await until(() => texts(table, '[role=option]').length === 2);
    await press('ArrowDown', 'ArrowDown', 'Tab', 'Tab');
    await type('Skin\n');
    await settleTable(table);
    expect(texts(table, '[part=header]')).to.eql(['Lab number', 'Specimen type', 'Status', 'Body site']);
    expect(cellTexts(table).map((row) => row.join())).to.eql(['L-1,Serum,Available,', 'L-2,Tissue,Available,Skin']);
    expect(table.value[0].identifier).to.eql([{ system: 'https://lab.example/numbers', value: 'L-1' }]);
  });

  it('uses a host’s control in its cells', async () => {
    customElements.define(
      'stamp-control',
      class extends HTMLElement {
        connectedCallback() {
          this.tabIndex = 0;
          this.onkeydown = ({ key }) => key === 's' && this.field.setValue({ value: 'stamped' });
        }
      },
    );
    const withdraw = registerControl({ path: 'Specimen.identifier', tag: 'stamp-control' });
    try {
      const table = await openAt(numbered('A'));
      await press('Enter', 's', 'Enter');
      expect(ids(table)).to.eql(['stamped']);
    } finally {
      withdraw();
    }
  });
});

describe('copying and pasting', () => {
  it('copies a range as a spreadsheet reads it, with formulas kept as text', async () => {
    const table = await openAt([filled, specimen({ identifier: [{ value: '=A1' }], note: [{ text: 'Two\nlines' }] })]);
    await press('Control+a', 'Control+c');
    expect(await clipboardText()).to.equal(
      'S-0042\tSerum\t6 mL\t2024-03-04T09:06:00+01:00\tSlightly cloudy.\n\'=A1\t\t\t\t"Two\nlines"',
    );
    await press('Control+End', 'ArrowDown', 'Home', 'Control+v');
    await settleTable(table);
    // Copied within the table, an identifier keeps its system.
    expect([table.value[2].identifier, table.value[3]]).to.eql([filled.identifier, table.value[1]]);
  });

  it('pastes Excel’s cells over rows and beyond them, as one step to undo', async () => {
    const table = await openAt(numbered('A', 'B'), 1);
    await pasteInto(table, '0012\tSerum\t1,5 ml\t24/03/2025\r\n0013\tUrine\t2 ml\t01/04/2025\r\n');
    expect(table.value.map(({ receivedTime }) => receivedTime)).to.eql([undefined, '2025-03-24', '2025-04-01']);
    expect([ids(table), table.value[1].collection.quantity.value]).to.eql([['A', '0012', '0013'], 1.5]);
    await press('Control+z');
    expect(table.value).to.eql(numbered('A', 'B'));
    await press('Control+y');
    expect(ids(table)).to.eql(['A', '0012', '0013']);
  });

  it('asks once whether the day or the month comes first', async () => {
    const table = await openAt(numbered('A', 'B'), 0, 3);
    await pasteInto(table, '03/04/2025\n05/04/2025');
    expect([table.valid, table.value[0].receivedTime]).to.eql([false, undefined]);
    await use(table, 'Day first');
    expect([table.valid, ...table.value.map(({ receivedTime }) => receivedTime)]).to.eql([
      true,
      '2025-04-03',
      '2025-04-05',
    ]);
  });

  it('never joins several cells in the one that is being edited, and says what had no column', async () => {
    const table = await openAt(numbered('A'), 0, 4);
    await pasteInto(table, 'one');
    await pasteInto(table, 'two\tthree', 'F2');
    expect(table.value[0].note).to.eql([{ text: 'two' }]);
    expect(textOf(one(table, '[part~=report]'))).to.contain('no column could take them: 1');
  });

  it('takes a pasted sheet with a header for an import, and cells with none for cells', async () => {
    const table = await openAt([]);
    await pasteInto(table, 'S-1\tSerum\nS-2\tUrine');
    await press('Control+End', 'ArrowDown');
    await pasteInto(table, 'Material,Sample ID\nPlasma,S-3');
    await click(await shown(table, '#confirm'));
    await until(() => table.imports.length);
    expect(ids(table)).to.eql(['S-1', 'S-2', 'S-3']);
  });

  it('cuts and clears', async () => {
    const table = await openAt(numbered('A', 'B'));
    await press('Control+x', 'ArrowDown', 'Delete');
    await settleTable(table);
    expect([table.value, await clipboardText()]).to.eql([[specimen(), specimen()], 'A']);
  });
});

describe('changing many rows', () => {
  it('fills down, counting up identifiers and nothing else', async () => {
    const first = specimen({
      identifier: [{ system: 'https://lab.example/s', value: 'S-009' }],
      subject: { reference: 'Patient/1' },
    });
    const table = await openAt([first, specimen(), specimen()], 0, 0, { columns: ['identifier', 'subject'] });
    await press('Control+a', 'Control+d');
    await settleTable(table);
    expect(ids(table)).to.eql(['S-009', 'S-010', 'S-011']);
    expect(table.value[2]).to.eql({ ...first, identifier: [{ ...first.identifier[0], value: 'S-011' }] });
  });

  it('sets a column for all rows, adds, duplicates and deletes, and undoes each', async () => {
    const table = await openAt([filled, ...numbered('B')], 0, 1);
    const steps = [table.value];
    for (const name of ['Set for all rows', 'Duplicate', 'Add row', 'Delete']) {
      await use(table, name);
      steps.push(table.value);
      expect(focused().role).to.equal('gridcell');
    }
    expect(steps.map(({ length }) => length)).to.eql([2, 2, 3, 4, 3]);
    const [, copy, other] = table.value;
    expect([other.type, copy.collection]).to.eql([filled.type, filled.collection]);
    expect([copy.id, copy.identifier, copy.container[0].identifier]).to.eql([undefined, undefined, undefined]);
    for (const step of steps.reverse().slice(1)) {
      await use(table, 'Undo');
      expect(table.value).to.eql(step);
    }
    expect(button(table, 'Undo').disabled).to.equal(true);
  });

  it('sends an edit to the right row while sorted and filtered', async () => {
    const table = await openAt(numbered('S-10', 'X-1', 'S-2', 'S-1'));
    await click(one(table, '[part=header]'));
    await click(one(table, '#search'));
    await type('s-');
    await until(
      () =>
        cellTexts(table)
          .map(([id]) => id)
          .join() === 'S-1,S-2,S-10',
    );
    await click(all(table, '[data-column="4"][data-row]')[0]);
    await pasteInto(table, 'first\nsecond\nthird');
    await press('Home');
    await type('Z\n');
    expect(table.value.map(({ identifier, note }) => `${identifier[0].value} ${note?.[0].text}`)).to.eql([
      'S-10 third',
      'X-1 undefined',
      'S-2 second',
      'Z first',
    ]);
    // An edit moves no row, and hides none.
    expect(cellTexts(table).map(([id]) => id)).to.eql(['Z', 'S-2', 'S-10']);
    expect(one(table, '[aria-sort]').ariaSort).to.equal('ascending');
  });

  it('draws only the rows in view of 10,000, and edits the last', async () => {
    const table = await mountTable({
      columns,
      value: numbered(...Array.from({ length: 10_000 }, (_, at) => `S-${at}`)),
    });
    await click(cell(table, 0, 0));
    const grid = one(table, '[role=grid]');
    grid.scrollTop = grid.scrollHeight / 2;
    await until(() => cell(table, 5005, 0));
    expect([focusedCell(), all(table, '[role=row]').length < 40]).to.eql(['0,0', true]);
    await press('Control+ArrowDown');
    await type('S-0\n');
    const { issues } = await settleTable(table);
    expect(issues.map(({ row, code }) => `${row} ${code}`)).to.eql(['0 duplicate', '9999 duplicate']);
    await until(() => cell(table, 9999, 0)?.getBoundingClientRect().bottom <= grid.getBoundingClientRect().bottom);
  });
});
