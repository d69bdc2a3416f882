import { bundlePage } from './harness/bundle.js';
import { type Lab, OUR_SCRIPT, type PageSpec } from './harness/lab.js';
import { medplumSpecimen, versionOf } from './peers.js';
import { specimenWith } from './specimen.js';

/** The largest record that every form is given. Its last container is the one typed into in a larger one too. */
export const MOST_FOR_PEERS = 96;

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
  const target = Math.min(containers, MOST_FOR_PEERS) - 1;
  const url = await lab.publish({ ...subject, data: { ...subject.data, specimen, target } });
  return { url, description: specimen.container[target]!.description };
}
