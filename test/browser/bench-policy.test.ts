import { expect } from 'chai';
import { definition, specimen } from '../specimen/fixtures.js';
import { all, button, click, settle, stage, type, until } from './support.js';

// A policy cannot be lifted again, so this test has a page of its own.
it('draws the whole bench under a strict policy with Trusted Types', async () => {
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const violations = [];
  document.addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective));
  const content = "default-src 'self'; style-src 'none'; img-src 'none'; require-trusted-types-for 'script'";
  document.head.append(make('meta', { httpEquiv: 'Content-Security-Policy', content }));

  const form = make('specimen-form', { specimenDefinition: definition(), value: specimen() });
  form.append(...['requirements', 'scan', 'aliquots', 'label'].map((name) => make(`specimen-${name}`)));
  await settle(stage.appendChild(form));
  await click(all(form, '[part~=scan] input')[0]);
  await type('T1\n');
  await click(button(form, 'Reject specimen'));
  await until(() => all(form, '[part=sticker]').length && all(form, '.markdown strong').length);
  expect(getComputedStyle(all(form, '[part=tube]')[0]).display).to.equal('flex');

  // This one violation shows that the policy is in force.
  stage.setAttribute('style', 'color: red');
  await until(() => violations.length);
  expect(violations).to.eql(['style-src-attr']);
});
