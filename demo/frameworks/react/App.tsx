import 'fhir-specimen-form';
import type { Resource } from 'fhir-specimen-form';
import type {} from 'fhir-specimen-form/react';
import { useState } from 'react';
import profile from '../tube-profile.json';

const numbered = (value: string): Resource => ({ resourceType: 'Specimen', accessionIdentifier: { value } });

export function App() {
  const [specimen, setSpecimen] = useState<Resource | undefined>(numbered('L-100'));
  const [saved, setSaved] = useState('');
  const [shipment, setShipment] = useState([numbered('L-301'), numbered('L-302')]);
  const [sent, setSent] = useState('');
  return (
    <>
      <button id="next" onClick={() => setSpecimen(numbered('L-200'))}>
        Next specimen
      </button>
      <specimen-form
        profile={profile}
        value={specimen}
        onInput={(event) => setSpecimen(event.currentTarget.value)}
        onspecimen-submit={(event) => setSaved(event.detail.json)}
      />
      <pre id="current">{JSON.stringify(specimen, null, 2)}</pre>
      <pre id="saved">{saved}</pre>
      <specimen-table
        profile={profile}
        value={shipment}
        onInput={(event) => setShipment(event.currentTarget.value)}
        onspecimens-submit={(event) => setSent(event.detail.json)}
      />
      <pre id="rows">{JSON.stringify(shipment)}</pre>
      <pre id="sent">{sent}</pre>
    </>
  );
}
