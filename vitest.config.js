import { join } from 'node:path'
import { defineConfig } from 'vitest/config'
import { entryPoints, root } from './scripts/workspace.js'

export default defineConfig({
  resolve: {
    // Tests run on the source; those that need dist/ start a process of their own.
    alias: entryPoints
      .filter(({ source }) => source)
      .map(({ path, source }) => ({
        find: new RegExp(`^@tocsmith/${path}$`),
        replacement: join(root, source),
      })),
  },
  test: {
    include: ['{packages/*,editors/*}/test/**/*.test.{js,jsx}', 'test/**/*.test.{js,jsx}'],
    setupFiles: ['test/seed.js'],
    // A timeout only catches a hang. Speed is measured in bench/.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
