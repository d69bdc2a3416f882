import { expect } from 'chai';
import { breastCancer, content, filled, specimen, specimenProfile, tubes } from './fixtures.js';
import {
  all,
  button,
  click,
  errorsIn,
  field,
  fill,
  fired,
  focused,
  frame,
  hasField,
  input,
  mount,
  pick,
  place,
  press,
  retype,
  settle,
  stage,
  submit,
  submitted,
  textOf,
  type,
  until,
} from './support.js';
import { enterBreastCancerSpecimen } from './whole-form.js';

const needsType = specimenProfile([['type', { min: 1 }]]);
const summaryOf = (form) => all(form, '[part=summary]')[0];

describe('the main job', () => {
  it('turns a profile into a form that submits a conforming Specimen', async () => {
    await enterBreastCancerSpecimen(await mount({ ...breastCancer }));
  });

  it('never makes the page scroll sideways', async () => {
    await mount({ value: tubes('a') });
    const { scrollWidth, clientWidth } = document.documentElement;
    expect(scrollWidth).to.equal(clientWidth);
  });

  for (const fhirVersion of ['STU3', 'R4', 'R4B', 'R5']) {
    it(`needs no profile and no server in ${fhirVersion}`, async () => {
      const form = await mount({ fhirVersion });
      await pick(form, 'Specimen.type', 'urine', /^Urine UR /);
      await pick(form, 'Specimen.status', '', /^Available/);
      await fill(form, 'Specimen.subject', 'Patient/1');
      const resource = await submitted(form);
      expect(resource).to.have.keys('resourceType', 'status', 'type', 'subject');
      expect([resource.status, resource.type.coding[0].code]).to.eql(['available', 'UR']);
    });
  }
});

describe('events', () => {
  it('fires input at once, change on commit, and none of the inner controls’', async () => {
    const form = await mount();
    const seen = [];
    form.addEventListener('input', () => seen.push(form.value.accessionIdentifier.value));
    await retype(input(form, 'Specimen.accessionIdentifier'), 'AB');
    expect(seen).to.eql(['A', 'AB']);
    await press('Tab');
    const events = form.events.slice(1);
    expect(events.map(({ type }) => type)).to.eql(['input', 'specimen-change', 'input', 'specimen-change', 'change']);
    expect(events.every((event) => event.bubbles && event.composed && !event.isTrusted)).to.equal(true);
    const resource = specimen({ accessionIdentifier: { value: 'A' } });
    expect({ ...events[1].detail }).to.eql({ resource, json: JSON.stringify(resource), valid: true, issues: [] });
  });

  it('hands out copies that the host may change', async () => {
    const form = await mount({ value: tubes('a') });
    const resource = await submitted(form);
    resource.container[0].description = 'b';
    expect(JSON.parse(form.json)).to.eql(tubes('a'));
    form.value = resource;
    await form.ready;
    expect(input(form, 'Specimen.container[0].description').value).to.equal('b');
  });

  it('submits once for a double click, and never for Enter', async () => {
    const form = await mount();
    await retype(input(form, 'Specimen.accessionIdentifier'), '1');
    await press('Enter');
    await click(button(form, 'Submit'), { count: 2 });
    await settle(form);
    expect(fired(form, 'specimen-submit')).to.have.length(1);
  });

  it('takes text that is still in a combobox along on submit', async () => {
    const form = await mount();
    await retype(input(form, 'Specimen.subject'), 'Patient/9');
    await form.requestSubmit();
    expect(fired(form, 'specimen-submit')[0].detail.resource.subject).to.eql({ reference: 'Patient/9' });
  });
});

describe('errors', () => {
  it('show once a field is left, and not while it is typed in', async () => {
    const form = await mount({ profile: needsType });
    await retype(input(form, 'Specimen.receivedTime'), '2024-1x');
    expect([form.valid, errorsIn(form)]).to.eql([false, []]);
    await press('Shift+Tab');
    expect(errorsIn(form)).to.eql(['Enter a real date, with a time if you know it, such as 03/24/2025 14:30.']);
    expect(input(form, 'Specimen.receivedTime')).to.include({ value: '2024-1x', ariaInvalid: 'true' });
    expect(content(form)).to.eql({});
  });

  it('do not move a button from under the click that leaves the field', async () => {
    const form = await mount();
    await retype(input(form, 'Specimen.receivedTime'), 'soon');
    await click(button(form, 'Add container'), { delay: 150 });
    expect([hasField(form, 'Specimen.container[0]'), errorsIn(form).length]).to.eql([true, 1]);
  });

  it('are listed on submit, each leading to its field, also in a folded row', async () => {
    const value = tubes('a', 'b', 'c');
    value.container[2].capacity = { value: 1, code: 'mL' };
    const form = await mount({ profile: needsType, value });
    expect(textOf(field(form, 'Specimen.container[2]'))).to.contain('1 to correct');
    expect((await submit(form)).type).to.equal('specimen-invalid');
    await until(() => focused() === summaryOf(form));
    await click(button(summaryOf(form), /^Container 3/));
    await until(
      () =>
        hasField(form, 'Specimen.container[2].capacity') && focused() === input(form, 'Specimen.container[2].capacity'),
    );
    expect(fired(form, 'specimen-submit')).to.eql([]);
  });

  it('of a loaded resource show at once, with nothing dropped', async () => {
    const value = specimen({ status: 'lost', colour: 'red', subject: 'Patient/1', receivedTime: '2024-02-30' });
    const form = await mount({ value });
    expect(form.value).to.eql(value);
    for (const name of ['status', 'subject', 'receivedTime'])
      expect(errorsIn(field(form, `Specimen.${name}`))).to.have.length(1);
    await click(button(form, 'Remove colour'));
    await click(button(form, 'Remove Subject'));
    await pick(form, 'Specimen.status', 'avail', /^Available/);
    await fill(form, 'Specimen.receivedTime', '2024-02-29');
    expect(await submitted(form)).to.eql(specimen({ status: 'available', receivedTime: '2024-02-29' }));
  });

  it('put an unknown modifier extension above the form', async () => {
    const form = await mount({
      value: specimen({ modifierExtension: [{ url: 'https://example.org/not-real', valueBoolean: true }] }),
    });
    expect(textOf(all(form, '[part=modifier]')[0])).to.contain('https://example.org/not-real');
  });

  it('are not raised by a check that cannot be made, which is marked at the field and said once', async () => {
    const form = await mount({ ...breastCancer });
    await fill(form, 'Specimen.collection.bodySite', '80248007');
    const site = field(form, 'Specimen.collection.bodySite');
    expect(site.querySelector('[part=mark]').title).to.match(/80248007.*terminology server/s);
    expect(errorsIn(site)).to.eql([]);
    const [note, other] = await until(() => all(form, '[part=unchecked]').length && all(form, '[part=unchecked]'));
    await click(note.firstElementChild);
    expect(note.innerText).to.match(/Not fully checked.*80248007.*terminology server/s);
    expect(other).to.equal(undefined);
  });

  it('warn that a written narrative may be outdated', async () => {
    const text = { status: 'additional', div: '<div xmlns="http://www.w3.org/1999/xhtml">Serum</div>' };
    const form = await mount({ value: specimen({ text }) });
    await fill(form, 'Specimen.accessionIdentifier', '1');
    expect(form.value.text).to.eql(text);
    expect(all(form, '.message.warning').map(textOf).join()).to.contain('written summary');
  });
});

describe('bad input', () => {
  const cases = [
    [{ profile: './missing.json' }, /missing\.json.*404/],
    [{ profile: '{"resourceType": "StructureDefinition",}' }, /comma.*line 1|line 1.*comma/is],
    [{ profile: { resourceType: 'Patient' } }, /not a StructureDefinition: it is a Patient/],
    [{ profile: 'https://example.org/fhir/StructureDefinition/absent' }, /absent is not among the definitions/],
    [{ value: { resourceType: 'Patient' } }, /is a Patient, but the profile is for Specimen/],
    [{ value: '<!DOCTYPE html><html><body>Sign in</body></html>' }, /HTML/],
    [
      { value: { resourceType: 'Bundle', entry: [{ resource: specimen() }, { resource: specimen() }] } },
      /holds 2 Specimen/,
    ],
  ];
  for (const [properties, cause] of cases) {
    it(`is named: ${cause}`, async () => {
      const form = place(properties);
      const error = await form.ready.catch((reason) => reason);
      await frame();
      expect(error.message).to.match(cause);
      expect(fired(form, 'specimen-error').map(({ detail }) => detail.error)).to.eql([error]);
      expect(textOf(all(form, '[part=load-error]')[0])).to.match(cause);
      expect(form.valid).to.equal(false);
      Object.assign(form, { profile: undefined, value: filled });
      expect((await settle(form)).valid).to.equal(true);
    });
  }
});

describe('value', () => {
  it('that contains itself is refused in words', async () => {
    const value = specimen();
    value.contained = [value];
    const form = place({ value });
    expect((await form.ready.catch((error) => error)).message).to.contain('contains itself');
    expect(form.value).to.equal(value);
  });

  it('takes JSON text, XML text and a Bundle', async () => {
    const form = await mount();
    const xml = '<Specimen xmlns="http://hl7.org/fhir"><container><description value="a"/></container></Specimen>';
    for (const value of [
      JSON.stringify(tubes('a')),
      xml,
      { resourceType: 'Bundle', entry: [{ resource: tubes('a') }] },
    ]) {
      form.value = null;
      form.value = value;
      await form.ready;
      expect(form.value).to.eql(tubes('a'));
    }
  });

  it('does nothing when it is set to what the form holds', async () => {
    const form = await mount({
      value: '{"resourceType":"Specimen","container":[{"description":"ad","capacity":{"value":2.50}}]}',
    });
    form.addEventListener('input', () => (form.value = JSON.parse(JSON.stringify(form.value))));
    await fill(form, 'Specimen.receivedTime', '2024-');
    await click(input(form, 'Specimen.container[0].description'));
    await press('End', 'ArrowLeft');
    await type('bc');
    expect(form.json).to.contain('"description":"abcd","capacity":{"value":2.50}');
    expect(input(form, 'Specimen.receivedTime').value).to.equal('2024-');
    expect(fired(form, 'specimen-ready')).to.have.length(1);
  });

  it('is not opened again when a framework repeats it, after a prefill or a failure', async () => {
    const specimenDefinition = { resourceType: 'SpecimenDefinition', typeCollected: { text: 'Blood' } };
    for (const [value, event] of [
      [tubes('a'), 'specimen-ready'],
      [{ resourceType: 'Patient' }, 'specimen-error'],
    ]) {
      const form = place({ specimenDefinition, value });
      await form.ready.catch(() => undefined);
      form.value = structuredClone(value);
      await form.ready.catch(() => undefined);
      expect(fired(form, event)).to.have.length(1);
    }
  });

  it('is dirty from an edit until it is reset or replaced', async () => {
    const form = await mount({ value: tubes('a') });
    expect(form.dirty).to.equal(false);
    await fill(form, 'Specimen.container[0].description', 'b');
    expect(form.dirty).to.equal(true);
    form.reset();
    await form.ready;
    expect([form.dirty, form.value, input(form, 'Specimen.container[0].description').value]).to.eql([
      false,
      tubes('a'),
      'a',
    ]);
  });

  it('can be set before the element is upgraded, in any order', async () => {
    const form = new DOMParser().parseFromString('<specimen-form></specimen-form>', 'text/html').body.firstChild;
    Object.assign(form, {
      value: tubes('early'),
      profile: breastCancer.profile.url,
      definitions: [breastCancer.profile, ...breastCancer.definitions],
    });
    stage.append(form);
    await settle(form);
    expect(input(form, 'Specimen.container[0].description').value).to.equal('early');
    expect(form.issues.map(({ path }) => path)).to.have.members(['Specimen.type', 'Specimen.subject']);
  });
});

describe('races', () => {
  function slowProfile(profile) {
    let arrive;
    const arrived = new Promise((resolve) => (arrive = resolve));
    return {
      properties: { profile: `./slow-${Math.random()}.json`, fetch: () => arrived.then(() => Response.json(profile)) },
      arrive,
    };
  }

  it('never shows a profile that a later one has replaced', async () => {
    const { properties, arrive } = slowProfile(needsType);
    const form = place(properties);
    const early = form.ready;
    await frame();
    form.profile = undefined;
    await early;
    arrive();
    await frame();
    expect((await settle(form)).valid).to.equal(true);
    expect(fired(form, 'specimen-ready')).to.have.length(1);
  });

  it('never shows a value that a later one has replaced', async () => {
    const form = await mount();
    form.value = '<Specimen xmlns="http://hl7.org/fhir"><status value="available"/></Specimen>';
    await Promise.resolve();
    form.value = tubes('late');
    await settle(form);
    expect([form.value, fired(form, 'specimen-ready').length, fired(form, 'specimen-change')]).to.eql([
      tubes('late'),
      2,
      [],
    ]);
  });

  it('does not submit a value that replaced the one that was asked for', async () => {
    const form = await mount({ value: tubes('asked') });
    const request = form.requestSubmit();
    form.value = tubes('other');
    await request;
    expect(fired(form, 'specimen-submit')).to.eql([]);
  });

  it('answers a request for the new value, and one that a listener makes', async () => {
    const form = await mount({ value: tubes('asked') });
    form.addEventListener('specimen-submit', () => form.requestSubmit(), { once: true });
    form.requestSubmit();
    form.value = tubes('other');
    form.requestSubmit();
    await until(() => fired(form, 'specimen-submit').length === 2);
    expect(fired(form, 'specimen-submit').map(({ detail }) => detail.resource)).to.eql([
      tubes('other'),
      tubes('other'),
    ]);
  });

  it('does not carry typed text into the next record', async () => {
    const form = await mount({ value: tubes('first') });
    await retype(input(form, 'Specimen.subject'), 'Patient/1');
    form.value = tubes('second');
    await form.ready;
    await press('Tab');
    await settle(form);
    expect(form.value).to.eql(tubes('second'));
  });

  it('keeps the data when the profile changes, and flags what no longer fits', async () => {
    const form = await mount();
    await fill(form, 'Specimen.note[0]', 'kept');
    await fill(form, 'Specimen.receivedTime', '2024-1x');
    form.profile = { resourceType: 'Patient' };
    await form.ready.catch(() => undefined);
    form.profile = specimenProfile([['note', { max: '0' }]]);
    await settle(form);
    expect(content(form)).to.eql({ note: [{ text: 'kept' }] });
    expect(input(form, 'Specimen.note[0]').value).to.equal('kept');
    expect(input(form, 'Specimen.receivedTime').value).to.equal('2024-1x');
    expect(errorsIn(field(form, 'Specimen.note[0]'))).to.have.length(1);
    await click(button(form, 'Remove Note'));
    await fill(form, 'Specimen.receivedTime', '');
    expect(form.valid).to.equal(true);
  });
});
