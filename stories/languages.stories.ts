import { CORE } from '../demo/profiles/define.js';
import { registerMessages } from '../src/index.js';
import { fields, formMeta, laidOut, pressSubmit, type Story } from './support/form.js';
import { banked, biobank, profileOf, serum } from './support/samples.js';

export default { ...formMeta, title: 'Languages' };

export const German: Story = { args: { lang: 'de', value: serum } };
export const French: Story = { args: { lang: 'fr', value: serum } };
export const Spanish: Story = { args: { lang: 'es', value: serum } };
export const ErrorsInGerman: Story = { tags: ['shows-errors'], args: { ...biobank, lang: 'de' }, play: pressSubmit };
export const ReadOnlyInFrench: Story = { args: { lang: 'fr', value: serum, readonly: true } };
export const DesignationOfACode: Story = laidOut(fields('type'), { ...biobank, value: banked, lang: 'de' });

const inSpanish = [
  { url: 'lang', valueCode: 'es' },
  { url: 'content', valueString: 'Llegada al biobanco' },
];
export const TranslationInAProfile: Story = laidOut(fields('receivedTime'), {
  lang: 'es',
  profile: profileOf([
    [
      'receivedTime',
      { label: 'Arrival', _label: { extension: [{ url: `${CORE}translation`, extension: inSpanish }] } },
    ],
  ]),
});

/** A host's own language. What it leaves out is shown in English. */
export const RightToLeft: Story = {
  args: { lang: 'ar', dir: 'rtl', value: serum },
  argTypes: { lang: { options: ['ar', 'en'] } },
  beforeEach: () =>
    registerMessages('ar', {
      submit: 'إرسال',
      moreFields: 'حقول إضافية',
      'label.status': 'الحالة',
      'label.collection': 'جمع العينة',
      'label.processing': 'المعالجة',
      'label.Specimen': 'العينة',
      'label.Specimen.type': 'نوع العينة',
      'label.Specimen.container': 'الحاويات',
      'label.Specimen.note': 'ملاحظات',
    }),
};
