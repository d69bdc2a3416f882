<script lang="ts">
  import 'fhir-specimen-form';
  import type { Resource, SpecimenDetail, SpecimenForm, SpecimensDetail, SpecimenTable } from 'fhir-specimen-form';
  import profile from '../tube-profile.json';

  const numbered = (value: string): Resource => ({ resourceType: 'Specimen', accessionIdentifier: { value } });

  let specimen = $state<Resource | undefined>(numbered('L-100'));
  let saved = $state('');
  let shipment = $state.raw([numbered('L-301'), numbered('L-302')]);
  let sent = $state('');
</script>

<button id="next" onclick={() => (specimen = numbered('L-200'))}>Next specimen</button>
<specimen-form
  {profile}
  value={specimen}
  oninput={(event: Event) => (specimen = (event.currentTarget as SpecimenForm).value)}
  onspecimen-submit={(event: CustomEvent<SpecimenDetail>) => (saved = event.detail.json)}
></specimen-form>
<pre id="current">{JSON.stringify(specimen, null, 2)}</pre>
<pre id="saved">{saved}</pre>
<specimen-table
  {profile}
  value={shipment}
  oninput={(event: Event) => (shipment = (event.currentTarget as SpecimenTable).value)}
  onspecimens-submit={(event: CustomEvent<SpecimensDetail>) => (sent = event.detail.json)}
></specimen-table>
<pre id="rows">{JSON.stringify(shipment)}</pre>
<pre id="sent">{sent}</pre>
