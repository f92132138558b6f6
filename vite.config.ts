import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { englishOnly } from './src/build/english-only.ts';
import { devApi } from './src/cli/serve/dev-api.ts';

export default defineConfig({
  base: './',
  plugins: [react(), englishOnly(), devApi()],
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 1_000 },
  test: {
    include: ['src/**/*.test.ts'],
    globalSetup: 'src/store/testing/global-setup.ts',
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
