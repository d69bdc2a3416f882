import { describe, expect, it } from 'vitest';
import { validate } from '../../src/validation/validate.js';
import { BASE, checker, extension, profileOf } from './helpers.js';

const text = { 'value[x]': { type: [{ code: 'string' }] } };
const use = (name, content = { valueString: 'a' }) => [{ url: BASE + name, ...content }];
const definitions = [
  extension('remark', text, { title: 'Bench remark' }),
  extension('void', { '': { isModifier: true }, ...text }),
  extension('rack', {
    'extension:row': { min: 1, max: '1' },
    'extension:row.url': { fixedUri: 'row' },
    'extension:row.value[x]': { type: [{ code: 'integer' }] },
    'value[x]': { max: '0' },
  }),
  extension('orphan', text, { baseDefinition: `${BASE}absent` }),
];
const row = { url: 'row', valueInteger: 1 };

describe('an extension is held to its definition', async () => {
  const check = await checker({}, definitions);
  it.each([
    [{ extension: use('remark'), modifierExtension: use('void') }, []],
    [{ extension: use('remark', { valueInteger: 1 }) }, ['choiceType at extension[0].valueInteger']],
    [{ extension: use('rack', { extension: [row] }) }, []],
    [{ extension: use('rack', { extension: use('remark') }) }, ['required at extension[0].extension']],
    [
      { extension: use('rack', { extension: [row, { ...row, url: 'shelf' }] }) },
      ['extensionPart at extension[0].extension[1]'],
    ],
    [{ extension: use('void') }, ['modifier at extension[0]']],
    [{ modifierExtension: use('remark') }, ['notModifier at modifierExtension[0]']],
    [{ extension: use('remark|1') }, ['extensionVersion at extension[0]', 'fixed at extension[0].url']],
    [{ extension: use('specimen') }, ['notAnExtension at extension[0]']],
    [{ extension: [row] }, ['extensionUrl at extension[0]']],
    [{ extension: [{ valueString: 'a' }] }, ['required at extension[0].url']],
    [{ extension: use('unknown', { extension: [row] }) }, ['notChecked.extension at extension[0]']],
    [
      { extension: use('unknown', { valueDate: 'soon' }) },
      ['notChecked.extension at extension[0]', 'format.date at extension[0].valueDate'],
    ],
    [{ extension: use('orphan') }, ['notChecked.extension at extension[0]']],
    [{ modifierExtension: use('unknown') }, ['notChecked.modifierExtension at modifierExtension[0]']],
  ])('%j', async (properties, expected) => expect(await check(properties)).toEqual(expected));

  it('is checked once at each level of a deep nest', async () => {
    const nested = await checker({}, [extension('box', { extension: { max: '1' } })]);
    const nest = (depth) => use('box', depth ? { extension: nest(depth - 1) } : { valueDate: 'soon' });
    expect(await nested({ extension: nest(80) })).toEqual([expect.stringMatching(/^format.date at /)]);
  });

  it("calls its value by the extension's name", async () => {
    const resource = { resourceType: 'Specimen', extension: use('remark', { valueString: '' }) };
    const { issues } = await validate(resource, await profileOf({}, definitions));
    expect(issues[0].message).toMatch(/^Bench remark is empty/);
  });

  it.each(['unknown', 'orphan'])('still counts a slice whose definition is %s', async (name) => {
    const sliced = await checker(
      { 'extension:one': { min: 1, type: [{ code: 'Extension', profile: [BASE + name] }] } },
      definitions,
    );
    expect(await sliced({ status: 'lost' })).toEqual(['binding.error at status', 'required at extension']);
    expect(await sliced({ extension: use(name) })).toEqual(['notChecked.extension at extension[0]']);
  });
});

describe('the context of an extension', () => {
  const here = { extension: use('placed') };
  const onRoot = [here, 'extension[0]'];
  const onCollection = [{ collection: here }, 'collection.extension[0]'];
  const onDisplay = [{ subject: { display: 'a', _display: here } }, 'subject.display.extension[0]'];
  const onTime = [{ collection: { _collectedDateTime: here } }];
  const inRack = [{ extension: use('rack', { extension: [row, ...here.extension] }) }];
  const at = (expression, type = 'element') => ({ context: [{ type, expression }] });

  it.each([
    [at('Specimen'), onRoot, onCollection],
    [at('DomainResource'), onRoot, onCollection],
    [at('Specimen.collection'), onCollection, onRoot],
    [at('BackboneElement'), onCollection, onDisplay],
    [at('Specimen.collection.collected[x]'), onTime, onCollection],
    [at('Reference.display'), onDisplay, onRoot],
    [at('Specimen.subject.display'), onDisplay, onRoot],
    [at('string'), onDisplay, onCollection],
    [at(`${BASE}rack`, 'extension'), inRack, onRoot],
    [at('Specimen.collection | Specimen.container', 'fhirpath'), onCollection, onRoot],
    [{ contextType: 'resource', context: ['Specimen'] }, onRoot, onCollection],
  ])('%j', async (context, [good], [bad, path]) => {
    const check = await checker({}, [...definitions, extension('placed', text, context)]);
    expect(await check(good)).toEqual([]);
    expect(await check(bad)).toEqual([`extensionContext at ${path}`]);
  });

  it('goes by place where one object stands in two', async () => {
    const check = await checker({}, [extension('placed', text, at('container.first()', 'fhirpath'))]);
    expect(await check({ container: [here, here] })).toEqual(['extensionContext at container[1].extension[0]']);
  });

  it('includes a condition on what it extends', async () => {
    const check = await checker({}, [
      extension('placed', text, { contextInvariant: ["status = 'available' and %extension.value = 'a'"] }),
    ]);
    expect(await check({ ...here, status: 'available' })).toEqual([]);
    expect(await check(here)).toEqual(['extensionCondition at extension[0]']);
  });
});
