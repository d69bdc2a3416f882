import { expect, it } from 'vitest';

it('runs in the time zone that its project names', () => {
  expect(process.env.TZ).toBeDefined();
  expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(process.env.TZ);
});
