import { expect } from 'chai';
import { packTar } from 'modern-tar';
import { all, mount, place, textOf, until } from './support.js';

const url = 'https://lab.test/fhir/tube';
const profile = {
  resourceType: 'StructureDefinition',
  url,
  type: 'Specimen',
  baseDefinition: 'http://hl7.org/fhir/StructureDefinition/Specimen',
};

async function guideWith(files) {
  const entries = Object.entries(files).map(([name, body]) => ({ header: { name, size: body.length }, body }));
  return new File([await packTar(entries)], 'guide.tgz');
}

const visibleText = (form, selector) =>
  all(form, selector)
    .filter((element) => element.checkVisibility())
    .map(textOf)
    .join(' ');

describe('a file of a package that cannot be read', () => {
  it('is named in the form, with the cause, before anything is typed', async () => {
    const guide = await guideWith({ 'package/tube.json': JSON.stringify(profile), 'package/caps.json': '{"a":1,}' });
    const form = await mount({ profile: url, definitions: [guide] });
    expect(await until(() => visibleText(form, '[part=maintainer][open]'))).to.match(
      /guide\.tgz: package\/caps\.json: .*trailing comma/,
    );
    expect(form.valid).to.equal(true);
  });

  it('is named in the load error if it held the profile', async () => {
    const form = place({ profile: url, definitions: [await guideWith({ 'package/tube.json': '{"a":1,}' })] });
    const text = await until(() => visibleText(form, '[part=load-error]'));
    expect(text).to.match(/guide\.tgz: package\/tube\.json: .*trailing comma/);
  });
});
