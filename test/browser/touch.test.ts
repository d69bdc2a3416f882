import { expect } from 'chai';
import { filled } from './fixtures.js';
import { cell, mountTable } from './sheet-support.js';
import { all, button, click, command, field, focused, frame, isChromium, mount, stage, textOf } from './support.js';

const GLOVED_FINGER_PX = 44;
const TARGETS = 'button, select, summary, input:not([type=radio], [type=checkbox], .picker), .radio, [role=gridcell]';

(isChromium ? describe : describe.skip)('on a touch screen', () => {
  beforeEach(async () => {
    await command('viewport', { width: 820, height: 1180 });
    await command('touch', true);
  });
  after(() => command('touch', false));

  it('every target of the form and the table is big enough for a gloved finger', async () => {
    await mount({ value: filled });
    await mount({ config: '/demo/configs/blood-draw.json' });
    await mountTable({ value: [{ ...filled, status: 'lost' }] }).then((table) => table.validate());
    await frame();
    const targets = all(stage, TARGETS).filter((target) => target.checkVisibility());
    const small = targets.filter(
      ({ offsetWidth, offsetHeight }) => Math.min(offsetWidth, offsetHeight) < GLOVED_FINGER_PX,
    );
    expect(targets.length).to.be.above(80);
    expect(small.map((target) => target.ariaLabel ?? textOf(target))).to.eql([]);
    expect(document.documentElement.scrollWidth).to.be.at.most(820);
  });

  it('the calendar button focuses the browser’s own input, which is how iOS opens its picker', async () => {
    const { showPicker } = HTMLInputElement.prototype;
    HTMLInputElement.prototype.showPicker = () => {};
    try {
      await click(button(field(await mount(), 'Specimen.receivedTime'), /calendar/));
      expect([focused().type, focused().checkVisibility({ visibilityProperty: true })]).to.eql([
        'datetime-local',
        true,
      ]);
    } finally {
      HTMLInputElement.prototype.showPicker = showPicker;
    }
  });

  it('a second tap on a cell opens its editor', async () => {
    const table = await mountTable({ value: [filled], columns: ['status', 'identifier'] });
    await click(cell(table, 0, 1));
    expect(focused().role).to.equal('gridcell');
    await click(cell(table, 0, 1));
    expect(focused().value).to.equal('S-0042');
  });
});
