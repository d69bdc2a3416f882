import { describe, expect, it } from 'vitest';
import { readSheet, suggestMapping } from '../../src/core.js';
import { fittingSize, indexOfPosition, layOut, rackOf, readRackSize } from '../../src/sheets/rack-layout.js';
import { base, imported } from './support.js';

const PLATE = { rows: 8, columns: 12 };
const positionField = 'container.description';
const at = (...positions: string[]) => positions.map((position) => ({ position }));

describe('a position', () => {
  it.each([
    ['A1', '', 0],
    ['b01', '', 12],
    ['H-12', '', 95],
    ['C:3', '', 26],
    ['C 3', '', 26],
    ['13', '', 12],
    ['Box 7: A2', 'Box 7', 1],
    ['Box 7 A2', 'Box 7', 1],
    ['R-0012-B1', 'R-0012', 12],
    ['F1/S2/Box 3/14', 'F1/S2/Box 3', 13],
    ['I1', '', undefined],
    ['A13', '', undefined],
    ['97', '', undefined],
    ['A0', '', undefined],
    ['Shelf 3', '', undefined],
    ['Blue cap', '', undefined],
  ])('%s is in rack “%s” at %s', (position, rack, index) => {
    expect([rackOf({ position }), indexOfPosition(position, PLATE)]).toEqual([rack, index]);
  });

  it('may have two letters', () => {
    expect(indexOfPosition('AF48', { rows: 32, columns: 48 })).toBe(1535);
  });
});

describe('a rack', () => {
  it.each([
    [['A1', 'H12'], '8x12'],
    [['A1', 'I9'], '9 × 9'],
    [['J10', 'nowhere'], '10X10'],
    [['100'], '10x10'],
    [['P24'], '16x24'],
  ])('that holds %j is %s', (positions, size) => {
    expect(fittingSize(at(...positions))).toEqual(readRackSize(size));
  });

  it.each(['', '8', '0x5', '8x12x2', '500x2'])('cannot be “%s”', (size) => {
    expect(readRackSize(size)).toBeUndefined();
  });

  it('has a clash however the place is spelled', () => {
    const { places, outside } = layOut(at('B1', 'b01', '13', 'Z9'), PLATE);
    expect([places[12], outside]).toEqual([at('B1', 'b01', '13'), at('Z9')]);
  });
});

describe('a column of places', () => {
  it.each([
    ['Well;Tube ID\nA1;T100\nA2;T101', 'Well'],
    ['Position in box;Tube ID\n1;T100\n2;T101', 'Position in box'],
    ['Wo;Tube ID\nA1;T100\nA2;T101', 'Wo'],
    ['A01,T100\nA02,T101', 'A'],
  ])('is matched only to the field that the host names: %j', async (text, header) => {
    const sheet = await readSheet(text);
    expect((await suggestMapping(sheet, base))[header]).toBeUndefined();
    expect((await suggestMapping(sheet, base, { positionField }))[header]).toBe(positionField);
  });

  it('is not one of identifiers or groups that look like places', async () => {
    const sheet = await readSheet('Sample ID,Arm\nA1,B1\nA2,B1\nA3,B1');
    expect(await suggestMapping(sheet, base, { positionField })).toEqual({ 'Sample ID': 'identifier' });
  });

  it.each([
    ['Well,Rack ID,Barcode\nB02,R-7,T100', 'R-7: B02'],
    ['Box,Position,Barcode\nBlue 3,14,T100', 'Blue 3: 14'],
    ['Column,Row,Barcode\n2,B,T100', 'B2'],
  ])('may be two columns: %j', async (text, position) => {
    const { specimens, unmapped } = await imported(text, undefined, { positionField });
    expect([specimens[0].container[0].description, unmapped]).toEqual([position, []]);
    expect(indexOfPosition(position, PLATE)).toBe(13);
  });

  it('names the place that has no tube, or else speaks of the row', async () => {
    const said = async (text) => (await imported(text)).issues.map(({ message }) => message.split('.')[0]);
    expect(await said('Row,Col,Barcode\nA,1,T100\nA,2,Decode failure')).toEqual([
      'No tube was read at A2 (“Decode failure”)',
    ]);
    expect(await said('Barcode\nT100\nNOT FOUND')).toEqual(['No tube was read in this row (“NOT FOUND”)']);
  });

  it('gives no specimen for a place that is empty', async () => {
    const text = 'Rack ID,Well,Barcode\nR1,A1,T100\nR1,A2,\nR1,A3,NO READ';
    const { specimens } = await imported(text, undefined, { positionField, rackField: 'container[1].identifier' });
    expect(specimens.map(({ container }) => container)).toEqual([
      [{ identifier: [{ value: 'T100' }], description: 'A1' }, { identifier: [{ value: 'R1' }] }],
    ]);
  });

  it('cannot go to a field that the profile lacks', async () => {
    await expect(imported('Well\nA1', undefined, { positionField: 'well' })).rejects.toThrow('no field "well"');
  });
});
