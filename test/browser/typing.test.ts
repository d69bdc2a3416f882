import { expect } from 'chai';
import { tubes } from './fixtures.js';
import { fired, frame, input, mount, press, retype, stage } from './support.js';

const DESCRIPTION = 'Specimen.container[0].description';

describe('a text input', () => {
  it("commits on Enter, and submits neither a form of its own nor the host's", async () => {
    const hostForm = stage.appendChild(document.createElement('form'));
    const form = await mount({ value: tubes('a') }, '', hostForm);
    const submits = [];
    for (const target of [hostForm, form.shadowRoot]) {
      target.addEventListener('submit', (event) => (submits.push(event), event.preventDefault()));
    }
    await retype(input(form, DESCRIPTION), 'serum');
    const changes = fired(form, 'change').length;
    await press('Enter');
    await frame();
    expect(fired(form, 'change')).to.have.length(changes + 1);
    expect(submits).to.eql([]);
    expect(form.value).to.eql(tubes('serum'));
  });

  it("grows with a host's padding and font", async () => {
    const style = stage.appendChild(document.createElement('style'));
    style.textContent = 'specimen-form::part(input) { padding: 20px; font-size: 20px; line-height: 30px }';
    const form = await mount({ value: tubes('a') });
    expect(input(form, DESCRIPTION).clientHeight).to.equal(70);
  });
});
