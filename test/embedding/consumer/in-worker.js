import { useCore } from './use-core.js';

useCore().then(
  (answer) => postMessage(answer),
  (error) => postMessage(String(error)),
);
