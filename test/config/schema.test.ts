import Ajv from 'ajv';
import { expect, test } from 'vitest';
import schema from '../../src/config/config.schema.json';
import { loadProfile, validate } from '../../src/core.js';

const fitsSchema = new Ajv().compile(schema);
const profile = await loadProfile();
const isAccepted = (config) =>
  validate({ resourceType: 'Specimen' }, profile, { config }).then(
    () => true,
    () => false,
  );
const rule = { key: 'a', path: 'type', expression: 'true', message: { en: 'm' }, severity: 'warning' };
const type = {
  default: 'a',
  hidden: false,
  locked: true,
  required: true,
  label: 'l',
  help: { de: 'h' },
  options: ['a'],
  system: 'urn:x',
  showWhen: 'true',
};

test.each([
  [{}, true],
  [
    {
      $schema: './config.schema.json',
      show: 'listed',
      sections: [{ title: 't', fields: ['type'] }],
      fields: { type },
      rules: [rule],
    },
    true,
  ],
  [{ show: 'some' }, false],
  [{ colour: 'red' }, false],
  [{ sections: [{ title: 't' }] }, false],
  [{ rules: [{ ...rule, severity: 'fatal' }] }, false],
  [{ rules: [{ ...rule, message: undefined }] }, false],
  ...Object.keys(type).map((key) => [{ fields: { type: { [key]: null } } }, false]),
  ...[{ options: [] }, { label: {} }, { label: ' ' }, { system: 'lab' }, { lable: 'l' }].map((type) => [
    { fields: { type } },
    false,
  ]),
])('the JSON Schema and the reader agree on %j', async (config, expected) => {
  expect([fitsSchema(config), await isAccepted(config)]).toEqual([expected, expected]);
});
