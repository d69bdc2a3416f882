import { defineConfig, type TestUserConfig } from 'vitest/config';

const MINUTE = 60_000;
const { PROPERTY_RUNS, TEST_REPORT } = process.env;

function project(name: string, minutes: number, test: TestUserConfig) {
  return { test: { name, testTimeout: minutes * MINUTE, hookTimeout: minutes * MINUTE, ...test } };
}

const OTHER_SUITES = 'test/{browser,conformance,embedding}/**';
const AGREEMENT = 'test/reference/{agreement,demo-sheets,referee}.test.ts';
const APPS = 'test/embedding/{frameworks,package,tutorial}.test.ts';
const STORYBOOK = 'test/embedding/storybook.test.ts';
const PACK = 'test/embedding/pack.ts';

/** Slow tests of the build, the docs, the tables and memory, in which no time of day occurs. */
const SAME_IN_EVERY_ZONE = ['test/{budgets,docs,releases}/**', 'test/profile/reading/limits.test.ts'];

const ENGINE = { include: ['test/**/*.test.ts'], exclude: [OTHER_SUITES, 'test/reference/**'] };

/** The engine's tests once more. Files share their modules and properties get fewer cases, which makes this cheap. */
function inZone(name: string, zone: string) {
  return project(name, 1, {
    ...ENGINE,
    exclude: [...ENGINE.exclude, ...SAME_IN_EVERY_ZONE],
    isolate: false,
    env: { TZ: zone, PROPERTY_RUNS: '0.25' },
  });
}

export default defineConfig({
  test: {
    ...(TEST_REPORT && { reporters: ['default', ['json', { outputFile: TEST_REPORT }]] }),
    projects: [
      project('engine', Number(PROPERTY_RUNS) || 1, { ...ENGINE, env: { TZ: 'UTC' } }),
      inZone('west', 'America/Los_Angeles'),
      inZone('east', 'Pacific/Chatham'),
      project('conformance', 2, { include: ['test/conformance/*.test.ts'] }),
      project('agreement', 40, { include: [AGREEMENT] }),
      project('java', 40, { include: ['test/reference/*.test.ts'], exclude: [AGREEMENT] }),
      project('pages', 10, { include: ['test/embedding/*.test.ts'], exclude: [APPS, STORYBOOK], globalSetup: PACK }),
      project('apps', 10, { include: [APPS], globalSetup: PACK }),
      project('storybook', 10, { include: [STORYBOOK] }),
    ],
  },
});
