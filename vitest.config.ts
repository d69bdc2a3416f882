import { defineConfig } from 'vitest/config';

const MINUTE = 60_000;
const project = (name: string, include: string, timeout: number, exclude: string[] = []) => ({
  test: { name, include: [include], exclude, testTimeout: timeout, hookTimeout: timeout },
});

export default defineConfig({
  test: {
    projects: [
      project('engine', 'test/**/*.test.ts', MINUTE * (Number(process.env.PROPERTY_RUNS) || 1), [
        'test/{browser,conformance,reference,embedding}/**',
      ]),
      project('conformance', 'test/conformance/*.test.ts', 2 * MINUTE),
      project('reference', 'test/reference/*.test.ts', 40 * MINUTE),
      {
        test: {
          ...project('embedding', 'test/embedding/*.test.ts', 10 * MINUTE).test,
          globalSetup: 'test/embedding/pack.ts',
        },
      },
    ],
  },
});
