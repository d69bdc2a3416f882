import { mount } from './page.js';
import { controlHolding, description, specimen, target, watch } from './probe.js';

interface Item {
  readonly linkId: string;
  readonly item?: Item[];
  readonly answer?: Record<string, unknown>[];
}

declare const LForms: {
  Util: {
    convertFHIRQuestionnaireToLForms(questionnaire: object, version: string): object;
    mergeFHIRDataIntoLForms(type: string, response: object, form: object, version: string): object;
    addFormToPage(form: object, container: Element): Promise<void>;
    getFormFHIRData(type: string, version: string, container: Element): { item: Item[] };
  };
};

const question = (linkId: string, type: string, more: object = {}): object => ({ linkId, text: linkId, type, ...more });
const answer = (linkId: string, value: Record<string, unknown>): Item => ({ linkId, answer: [value] });
const statusOf = (code: string): object => ({ system: 'http://hl7.org/fhir/specimen-status', code, display: code });
const [type] = specimen.type.coding;
const { system, code, unit } = specimen.container[0]!.specimenQuantity;
const unitOption = {
  url: 'http://hl7.org/fhir/StructureDefinition/questionnaire-unitOption',
  valueCoding: { system, code, display: unit },
};

const questionnaire = {
  resourceType: 'Questionnaire',
  status: 'active',
  title: 'Specimen',
  item: [
    question('Accession system', 'string'),
    question('Accession number', 'string'),
    question('Status', 'choice', {
      answerOption: ['available', 'unavailable', 'unsatisfactory', 'entered-in-error'].map((status) => ({
        valueCoding: statusOf(status),
      })),
    }),
    question('Type', 'open-choice', { answerOption: [{ valueCoding: type }] }),
    question('Received', 'dateTime'),
    question('Container', 'group', {
      repeats: true,
      item: [
        question('System', 'string'),
        question('Identifier', 'string'),
        question('Description', 'string'),
        question('Quantity', 'quantity', { extension: [unitOption] }),
      ],
    }),
  ],
};

const response = {
  resourceType: 'QuestionnaireResponse',
  status: 'in-progress',
  item: [
    answer('Accession system', { valueString: specimen.accessionIdentifier.system }),
    answer('Accession number', { valueString: specimen.accessionIdentifier.value }),
    answer('Status', { valueCoding: statusOf(specimen.status) }),
    answer('Type', { valueCoding: type }),
    answer('Received', { valueDateTime: specimen.receivedTime }),
    ...specimen.container.map(({ identifier: [identifier], description, specimenQuantity }) => ({
      linkId: 'Container',
      item: [
        answer('System', { valueString: identifier!.system }),
        answer('Identifier', { valueString: identifier!.value }),
        answer('Description', { valueString: description }),
        answer('Quantity', { valueQuantity: specimenQuantity }),
      ],
    })),
  ],
};

const { Util } = LForms;
const blank = Util.convertFHIRQuestionnaireToLForms(questionnaire, 'R4');
const added = Util.addFormToPage(Util.mergeFHIRDataIntoLForms('QuestionnaireResponse', response, blank, 'R4'), mount);

watch({
  findDescription: () => controlHolding(description),
  readDescription() {
    const { item } = Util.getFormFHIRData('QuestionnaireResponse', 'R4', mount);
    const container = item.filter(({ linkId }) => linkId === 'Container')[target];
    return container?.item?.find(({ linkId }) => linkId === 'Description')?.answer?.[0]?.valueString as string;
  },
  settle: () => added,
});
