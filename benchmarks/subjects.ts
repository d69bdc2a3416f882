import { bundlePage } from './harness/bundle.js';
import { type Lab, OUR_SCRIPT, type PageSpec } from './harness/lab.js';
import { medplumDatatypes, medplumSpecimen, versionOf } from './peers.js';
import { specimenWith } from './specimen.js';

/** A form to measure. */
export interface Subject extends PageSpec {
  readonly name: string;
  readonly data?: object;
}

export const OURS: Subject = { name: 'fhir-specimen-form', head: OUR_SCRIPT, script: 'ours' };
export const PLAIN: Subject = { name: 'plain HTML', script: 'plain' };

export async function preparePeers(lab: Lab): Promise<Subject[]> {
  await bundlePage('medplum', lab.built);
  const lformsScripts = [
    'webcomponent/assets/lib/zone.min.js',
    'webcomponent/lhc-forms.js',
    'fhir/R4/lformsFHIR.min.js',
  ];
  return [
    {
      name: `Medplum ${versionOf('@medplum/react')}`,
      head: '<link rel="stylesheet" href="/built/medplum.css"><script type="module" src="/built/medplum.js"></script>',
      data: { definition: medplumSpecimen() },
    },
    {
      name: `LHC-Forms ${versionOf('lforms')}`,
      head: [
        '<link rel="stylesheet" href="/lforms/webcomponent/styles.css">',
        ...lformsScripts.map((path) => `<script defer src="/lforms/${path}"></script>`),
      ].join(''),
      script: 'lforms',
    },
  ];
}

/** The address of a page with this form, and the description that it will have the focus in. */
export async function publishForm(
  lab: Lab,
  subject: Subject,
  containers: number,
): Promise<{ url: string; description: string }> {
  const specimen = specimenWith(containers);
  const target = containers - 1;
  const url = await lab.publish({ ...subject, data: { ...subject.data, specimen, target } });
  return { url, description: specimen.container[target]!.description };
}

/** The address of a page that validates and imports with Medplum. */
export async function publishMedplumValidator(lab: Lab): Promise<string> {
  await bundlePage('medplum-validator', lab.built);
  return lab.publish({
    head: '<script type="module" src="/built/medplum-validator.js"></script>',
    data: [...medplumDatatypes(), medplumSpecimen()],
  });
}
