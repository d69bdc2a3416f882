import { expect } from 'chai';
import { mountTable, one, shown, texts } from './sheet-support.js';
import {
  all,
  button,
  choose,
  click,
  command,
  expectAccessible,
  focused,
  press,
  retype,
  textOf,
  until,
} from './support.js';

const positionField = 'container.description';
const tubesAt = (...positions) =>
  positions.map((description, at) => ({
    resourceType: 'Specimen',
    container: [{ identifier: [{ value: `T10${at}` }], ...(description && { description }) }],
  }));
const place = (rack, name) => rack.querySelector(`[data-place=${name}]`);
const nameOf = (element) => element.getAttribute('aria-label');

async function openRack(properties) {
  const table = await mountTable({ positionField, ...properties });
  await click(button(table, 'Rack'));
  return { table, rack: await shown(table, '[part~=rack]') };
}

describe('the rack view', () => {
  it('is offered only where the host names a field for positions', async () => {
    expect(texts(await mountTable(), 'button'))
      .to.include('Import')
      .and.not.include('Rack');
  });

  it('shows tubes, empty places, clashes, and the tubes that have no place', async () => {
    const { rack } = await openRack({ value: tubesAt('A1', 'b02', 'B2', 'Shelf', '') });
    expect(all(rack, '[role=gridcell]')).to.have.length(96);
    expect(['A1', 'A2', 'B2'].map((name) => nameOf(place(rack, name)))).to.eql([
      'A1: T100',
      'A2: empty',
      'B2 has several tubes: T101, T102',
    ]);
    expect(texts(rack, '[role=status], .message')).to.eql([
      'Taken: 2 · Empty: 94 · Clashes: 1',
      'B2 has several tubes: T101, T102',
      'Not a place in this rack: T103 (Shelf)',
      'With no position: T104',
    ]);
    await command('screenshot', 'rack');
    await expectAccessible();
    await command('viewport', { width: 360, height: 740 });
    expect(document.documentElement.scrollWidth).to.be.at.most(innerWidth);
    await command('screenshot', 'rack-narrow');
    await expectAccessible();
  });

  it('is one tab stop, moves by keys, and leads to each row of a clash in turn', async () => {
    const { rack } = await openRack({ value: tubesAt('A1', 'B2', 'B2') });
    place(rack, 'A1').focus();
    const visited = [];
    for (const key of ['ArrowUp', 'End', 'Control+End', 'Control+Home', 'ArrowDown', 'ArrowRight']) {
      await press(key);
      visited.push(focused().dataset.place);
    }
    expect(visited).to.eql(['A1', 'A12', 'H12', 'A1', 'B1', 'B2']);
    expect(all(rack, '.place[tabindex="0"]')).to.eql([place(rack, 'B2')]);
    for (const row of ['1', '2']) {
      place(rack, 'B2').focus();
      await press('Enter');
      await until(() => focused().closest('[data-row]')?.dataset.row === row);
    }
  });

  it('takes the host’s size or the user’s, and shows one rack at a time', async () => {
    const { rack } = await openRack({ rackSize: '9x9', value: tubesAt('Box 1: 10', 'Box 2: 10') });
    expect([all(rack, '.place').length, nameOf(place(rack, 'B1'))]).to.eql([81, 'B1: T100']);
    await choose(rack.querySelector('#rack-name'), 'Box 2');
    await choose(rack.querySelector('#rack-size'), '10 × 10');
    expect(nameOf(place(rack, 'A10'))).to.equal('A10: T101');
    await retype(rack.querySelector('input'), '3');
    await press('Tab');
    expect(all(rack, '.place')).to.have.length(30);
  });

  it('follows an import, and marks the places that were not read', async () => {
    const { table, rack } = await openRack();
    await table.importSheet('A1,T100\nA2,NO READ', { mapping: { A: positionField, B: 'container.identifier' } });
    await until(() => nameOf(place(rack, 'A1')) === 'A1: T100');
    expect(nameOf(place(rack, 'A2'))).to.equal('A2: no tube was read (“NO READ”)');
  });

  it('says so if the profile has no such field', async () => {
    const table = await mountTable({ positionField: 'well' });
    await click(button(table, 'Rack'));
    await shown(table, '[part~=report]');
    expect(textOf(one(table, '[part~=report]'))).to.contain('no field "well"');
  });
});
