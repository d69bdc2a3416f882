import { once } from 'node:events';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { useCore } from './use-core.js';

if (isMainThread) {
  const main = await useCore();
  const [worker] = await once(new Worker(new URL(import.meta.url)), 'message');
  await import('fhir-specimen-form');
  const { SpecimenForm } = await import(`${import.meta.resolve('fhir-specimen-form')}?again`);
  console.log(JSON.stringify({ element: typeof SpecimenForm, main, worker }));
} else parentPort.postMessage(await useCore());
