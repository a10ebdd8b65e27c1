import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { dir: 'test', include: ['**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
