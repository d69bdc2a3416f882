import { tsImport } from 'tsx/esm/api';

const { runnerConfig } = await tsImport('./scripts/testing/runner-config.ts', import.meta.url);

export default await runnerConfig();
