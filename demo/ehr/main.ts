import { BLOOD_DRAW } from '../configs/index.js';
import { recordSpecimen, say } from '../smart/record.js';
import { BASE, SimulatedEhr } from './simulated-ehr.js';

const ehr = new SimulatedEhr();
const colleague = document.querySelector<HTMLButtonElement>('#colleague')!;
const log = document.querySelector('#log')!;

const loggedFetch: typeof fetch = async (input, init) => {
  const request = new Request(input, init);
  const response = await ehr.answer(request);
  log.append(`${request.method} ${request.url.slice(BASE.length)} → ${response.status}\n`);
  log.scrollTop = log.scrollHeight;
  colleague.disabled = !ehr.specimen;
  return response;
};

colleague.onclick = () => {
  ehr.store({ ...ehr.specimen, note: [{ text: 'Sent to the main laboratory.' }] });
  say('A colleague has added a note on the server. Submit again to see what happens.');
};

log.append('Launch: Patient/example, Practitioner/nurse\n');
recordSpecimen({ base: BASE, fetch: loggedFetch, patient: 'example', user: 'Practitioner/nurse' }).config = BLOOD_DRAW;
