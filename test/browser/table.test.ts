import { expect } from 'chai';
import { biobank, bound, filled, OWN, specimen, specimenProfile } from './fixtures.js';
import { cell, cellTexts, enter, focusedCell, mountTable, one, settleTable, shown, texts } from './sheet-support.js';
import {
  all,
  button,
  buttonNames,
  choose,
  click,
  command,
  expectAccessible,
  fill,
  fired,
  focused,
  frame,
  press,
  stage,
  textOf,
  type,
  until,
} from './support.js';

const SYSTEM = `${OWN}sid/specimens`;
const numbered = (value, more) => specimen({ identifier: [{ system: SYSTEM, value }], ...more });
const ids = (table) => table.value.map(({ identifier }) => identifier?.[0].value);
const headers = (table) => texts(table, '[part=header]');
const details = (table) => textOf(one(table, '#details'));
const faulty = [
  numbered('A'),
  numbered('B', { status: 'lost' }),
  numbered('C'),
  numbered('D', { receivedTime: 'soon' }),
];

async function submit(table) {
  const answers = () => table.events.filter(({ type }) => /submit|invalid/.test(type));
  const before = answers().length;
  await click(button(table, 'Submit'));
  const event = await until(() => answers()[before]);
  await frame();
  return event;
}

describe('a page that has its tags before the script runs', () => {
  it('shows a table and a form, with the values that it set early', async () => {
    const entry = performance.getEntriesByType('resource').find(({ name }) => name.endsWith('/specimen-form.js')).name;
    const inner = document.createElement('iframe');
    inner.srcdoc = `<specimen-table></specimen-table><specimen-form lang="de"></specimen-form>
      <script>document.querySelector('specimen-table').value = ${JSON.stringify([numbered('A')])}</script>
      <script type="module" src="${entry}"></script>`;
    await new Promise((resolve) => stage.appendChild(inner).addEventListener('load', resolve));
    const [table, form] = inner.contentDocument.body.children;
    await until(() => all(table, '[role=gridcell], [part=load-error]')[0]);
    await form.ready;
    expect([all(table, '[part=load-error]').map(textOf), ids(table)]).to.eql([[], ['A']]);
    // The validator is still loading, and the outer page must go on.
    inner.remove();
    await frame();
  });
});

describe('a table’s value', () => {
  it('is an array or a Bundle, is given back unchanged, and is never the host’s own object', async () => {
    const bundle = {
      resourceType: 'Bundle',
      entry: [filled, { resourceType: 'Patient' }].map((resource) => ({ resource })),
    };
    for (const value of [[filled], bundle, JSON.stringify(bundle)]) {
      const table = await mountTable({ value });
      expect(table.value).to.eql([filled]);
      expect(table.value[0]).not.to.equal(filled);
    }
  });

  it('keeps the open editor when it is set to what it holds, and leaves nothing for the next', async () => {
    const table = await mountTable({ value: [numbered('A')] });
    table.addEventListener('input', () => (table.value = structuredClone(table.value)));
    await click(cell(table, 0, 0));
    await type('B\nC');
    table.value = structuredClone(table.value);
    await type('D\nunfinished');
    expect(ids(table)).to.eql(['B', 'CD']);
    table.value = [numbered('next')];
    await settleTable(table);
    expect([ids(table), all(table, '.editor'), button(table, 'Undo').disabled]).to.eql([['next'], [], true]);
  });

  it('keeps edits and unfinished text under another profile, and goes back on reset', async () => {
    const table = await mountTable({ value: [numbered('A')], columns: ['identifier', 'receivedTime'] });
    await click(cell(table, 0, 0));
    await enter('B\t13/13');
    table.profile = specimenProfile([['type', { min: 1 }]]);
    const { issues } = await settleTable(table);
    expect(cellTexts(table)).to.eql([['B', '13/13']]);
    expect(issues.map(({ path }) => path)).to.include.members(['Specimen.type', 'Specimen.receivedTime']);
    table.reset();
    await table.ready;
    expect(ids(table)).to.eql(['A']);
  });

  for (const [properties, cause] of [
    [{ value: [{ resourceType: 'Patient' }] }, 'Item 1 is no Specimen'],
    [{ columns: ['tube'] }, 'no field "tube"'],
    [{ profile: 'http://hl7.org/fhir/StructureDefinition/Device' }, 'this one is for Device'],
  ]) {
    it(`is refused with the cause: ${cause}`, async () => {
      const table = stage.appendChild(Object.assign(document.createElement('specimen-table'), properties));
      expect((await table.ready.catch((error) => error)).message).to.contain(cause);
      expect(textOf(await shown(table, '[part=load-error]'))).to.contain(cause);
    });
  }
});

describe('a table’s columns', () => {
  it('are what the profile asks for and what holds data, also far down', async () => {
    const value = [
      ...Array.from({ length: 50 }, (_, at) => numbered(`S-${at}`)),
      specimen({ note: [{ text: 'Late' }] }),
    ];
    const table = await mountTable({ value, profile: specimenProfile([['type', { mustSupport: true }]]) });
    await settleTable(table);
    expect(headers(table)).to.eql(['Specimen ID', 'Specimen type', 'Notes']);
  });

  it('can be added to', async () => {
    const table = await mountTable({ value: [filled], columns: ['identifier'] });
    const select = one(table, '.bar select');
    select.focus();
    await until(() => select.options.length > 1);
    await choose(select, select.options[1].text);
    await until(() => headers(table).length === 2);
    expect([cellTexts(table), focusedCell()]).to.eql([[['S-0042', 'A26-1187']], '0,1']);
  });

  it('show children under their parents', async () => {
    const childOf = (value, parent) => numbered(value, { parent: [{ identifier: { value: parent } }] });
    const table = await mountTable({
      value: [childOf('A-1-1', 'A-1'), numbered('A'), numbered('B'), childOf('A-1', 'A')],
    });
    expect(cellTexts(table).map(([id]) => id)).to.eql(['A', 'A-1', 'A-1-1', 'B']);
    expect(texts(table, '[role=rowheader]').slice(0, 3)).to.eql(['2', '4 child of row 2', '1 child of row 4']);
    await click(cell(table, 3, 1));
    await enter('B\t');
    await until(
      () =>
        cellTexts(table)
          .map(([id]) => id)
          .join() === 'A,B,A-1,A-1-1',
    );
  });
});

describe('a table’s errors', () => {
  it('show in their cells, are counted, and lead from one to the next', async () => {
    const table = await mountTable({ value: faulty });
    const { valid, issues } = await settleTable(table);
    expect([valid, issues.map(({ row, path }) => `${row} ${path}`)]).to.eql([
      false,
      ['1 Specimen.status', '3 Specimen.receivedTime'],
    ]);
    expect(texts(table, '[aria-invalid=true]')).to.eql(['lost', 'soon']);
    expect(textOf(one(table, '.counts'))).to.equal('4 specimens 2 to correct');
    const visited = [];
    for (let step = 0; step < 3; step++) {
      await click(button(table, 'Next error'));
      visited.push([focused().dataset.row, details(table)]);
    }
    expect(visited).to.eql([0, 1, 0].map((at) => [String(issues[at].row), issues[at].message]));
    await command('screenshot', 'table-errors');
    await expectAccessible();
  });

  it('follow an identifier that is repeated and made unique again, and a parent that comes later', async () => {
    const value = [numbered('A'), numbered('B'), numbered('C', { parent: [{ identifier: { value: 'P' } }] })];
    const table = await mountTable({ value, columns: ['identifier'] });
    const codesAfter = async (row, text) => {
      await click(row === 'new' ? one(table, '[role=gridcell]:not([data-row])') : cell(table, row, 0));
      await type(`${text}\n`);
      return (await settleTable(table)).issues.map((issue) => `${issue.row} ${issue.code}`).join();
    };
    expect(await codesAfter(1, 'X')).to.equal('2 not-found');
    expect(await codesAfter(1, 'A')).to.equal('0 duplicate,1 duplicate,2 not-found');
    expect(await codesAfter(0, 'Y')).to.equal('2 not-found');
    expect(await codesAfter('new', 'P')).to.equal('');
    expect(await codesAfter(3, 'Q')).to.equal('2 not-found');
  });

  it('can be shown alone, and a row that is mended stays in sight', async () => {
    const table = await mountTable({ value: faulty });
    await click(await shown(table, '[type=checkbox]'));
    await until(() => cellTexts(table).length === 2);
    await click(one(table, '[aria-invalid=true]'));
    await type('available\n');
    await settleTable(table);
    expect([cellTexts(table).map(([id]) => id), table.value[1].status, table.issues.length]).to.eql([
      ['B', 'D'],
      'available',
      1,
    ]);
  });

  it('show at the row if no column does, and are mended in the form', async () => {
    const table = await mountTable({ value: [{ ...filled, status: 'lost' }], columns: ['identifier', 'receivedTime'] });
    await click(cell(table, 0, 1));
    await enter('13/13\t');
    await settleTable(table);
    await click(cell(table, 0, 0));
    expect([all(table, '[role=rowheader].error').length, details(table)]).to.satisfy(
      ([count, text]) => count === 1 && text.includes('lost'),
    );
    await press('Alt+Enter');
    const form = await shown(table, 'specimen-form');
    await form.validate();
    await command('screenshot', 'table-form');
    await expectAccessible();
    expect(one(form, '[data-path="Specimen.receivedTime"] input').value).to.equal('13/13');
    await fill(form, 'Specimen.receivedTime', '2024-03-05');
    await fill(form, 'Specimen.status', 'Available');
    const inputs = fired(table, 'input').length;
    await click(button(table, 'Done'));
    await until(() => fired(table, 'input').length === inputs + 1);
    expect((await settleTable(table)).valid).to.equal(true);
    expect([table.value, focusedCell()]).to.eql([[{ ...filled, receivedTime: '2024-03-05' }], '0,0']);
  });

  it('include what a terminology server says, which is asked once about each code', async () => {
    const asked = [];
    const fetch = async (url) => {
      const code = new URL(url).searchParams.get('code');
      asked.push(code);
      return Response.json({
        resourceType: 'Parameters',
        parameter: [{ name: 'result', valueBoolean: code === 'good' }],
      });
    };
    const coded = (code) => specimen({ type: { coding: [{ system: `${OWN}codes`, code }] } });
    const profile = specimenProfile([['type', bound(`${OWN}ValueSet/remote`)]]);
    const table = await mountTable({
      profile,
      fetch,
      terminologyServer: `${location.origin}/tx`,
      value: ['good', 'bad', 'good'].map(coded),
    });
    const { issues } = await settleTable(table);
    expect([asked.sort(), issues.filter(({ severity }) => severity === 'error').map(({ row }) => row)]).to.eql([
      ['bad', 'good'],
      [1],
    ]);
  });
});

describe('scanning into a table', () => {
  const tubes = (table) => table.value.map(({ container }) => container[0].identifier[0].value);

  it('adds a row for each new tube, and goes to the row of a known one', async () => {
    const table = await mountTable();
    await click(one(table, '#scan'));
    await enter('T-1\n]C1T-2\tT-3\nT-1\n');
    await settleTable(table);
    expect([tubes(table), one(table, '[role=grid] [tabindex="0"]').dataset.row, focused().id]).to.eql([
      ['T-1', 'T-2', 'T-3'],
      '0',
      'scan',
    ]);
    expect(textOf(one(table, '#scan-notes'))).to.equal('T-1 is already in row 1.');
    await type('t-2\n');
    await click(await until(() => all(table, '#scan-notes button')[0]));
    await settleTable(table);
    expect(tubes(table).at(-1)).to.equal('t-2');
  });

  it('fills the identifier that the table shows, and never drops what is left in the box', async () => {
    const table = await mountTable({ columns: ['accessionIdentifier'] });
    await click(one(table, '#scan'));
    await type('L-1\nL-2');
    expect([(await submit(table)).type, focused().id]).to.eql(['specimens-invalid', 'scan']);
    expect(table.value).to.eql([specimen({ accessionIdentifier: { value: 'L-1' } })]);
  });
});

describe('submitting a table', () => {
  it('is refused with errors, and leads to the first', async () => {
    const table = await mountTable({ value: faulty });
    expect([(await submit(table)).type, focused().dataset.row]).to.eql(['specimens-invalid', '1']);
  });

  it('gives one transaction, the same each time, without the rows that are still empty', async () => {
    const table = await mountTable({ value: [numbered('A'), numbered('B', { id: 'b', meta: { versionId: '3' } })] });
    await click(button(table, 'Add row'));
    const { type, detail } = await submit(table);
    expect([type, detail.bundle.type, detail.resources.length]).to.eql(['specimens-submit', 'transaction', 2]);
    expect(detail.bundle.entry.map(({ request }) => request)).to.eql([
      { method: 'POST', url: 'Specimen', ifNoneExist: `identifier=${SYSTEM}|A` },
      { method: 'PUT', url: 'Specimen/b', ifMatch: 'W/"3"' },
    ]);
    await table.requestSubmit();
    expect(table.events.at(-1).detail.json).to.equal(detail.json);
  });

  it('puts a server’s complaints on the rows that were sent, until their values change', async () => {
    const table = await mountTable({ value: ['A', 'B', 'C'].map((value) => numbered(value)) });
    await submit(table);
    await click(cell(table, 0, 0));
    await click(button(table, 'Delete'));
    const issue = (diagnostics, ...expression) => ({
      severity: 'error',
      code: 'business-rule',
      diagnostics,
      expression,
    });
    await table.showOutcome({
      resourceType: 'OperationOutcome',
      issue: [
        issue('This number is retired.', 'Bundle.entry[2].resource.identifier[0]'),
        issue('The freezer is full.'),
      ],
    });
    await frame();
    expect([textOf(focused()), details(table), textOf(one(table, '.general'))]).to.eql([
      'C',
      'This number is retired.',
      'The freezer is full.',
    ]);
    await type('D\n');
    expect((await settleTable(table)).issues.map(({ row }) => row)).to.eql([-1]);
    expect((await submit(table)).type).to.equal('specimens-submit');
  });

  it('shows the labels of the selected rows', async () => {
    const table = await mountTable({ value: ['A', 'B', 'C'].map((value) => numbered(value)) });
    await click(cell(table, 1, 0));
    await press('Shift+ArrowDown');
    await click(button(table, 'Labels'));
    await shown(table, '[part~=sticker]');
    expect(all(table, '[part~=sticker]').map((label) => label.getAttribute('aria-label').match(/\b[A-C]\b/)[0])).to.eql(
      ['B', 'C'],
    );
    expect(buttonNames(table)).to.include('Print 2 labels');
  });
});

describe('how a table looks', () => {
  it('takes no edit when it is read-only, and still opens a row', async () => {
    const table = await mountTable({ value: [filled], readonly: true });
    await click(cell(table, 0, 0));
    await type('x');
    await press('Delete', 'Enter');
    expect((await shown(table, 'specimen-form')).readonly).to.equal(true);
    expect([table.value, buttonNames(table).filter((name) => /Submit|Import|Delete/.test(name))]).to.eql([
      [filled],
      [],
    ]);
  });

  for (const lang of ['en', 'de', 'fr', 'es']) {
    it(`speaks ${lang}, has no axe violation and no style attribute, and fits a narrow page`, async () => {
      const table = await mountTable({
        profile: biobank.profile,
        definitions: biobank.definitions,
        lang,
        value: [filled, ...faulty],
      });
      await settleTable(table);
      await click(cell(table, 0, 0));
      await command('screenshot', `table-${lang}`);
      await press('F2');
      await expectAccessible();
      expect(textOf(table.shadowRoot)).not.to.match(
        lang === 'en' ? /table\.\w/ : /table\.\w|Add row|Search|Material is/,
      );
      expect(all(table, '[style]')).to.eql([]);
      await command('viewport', { width: 360, height: 740 });
      await frame();
      expect(document.documentElement.scrollWidth).to.be.at.most(innerWidth);
      await command('screenshot', `table-narrow-${lang}`);
    });
  }
});
