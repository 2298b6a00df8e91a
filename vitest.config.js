import { readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { defineConfig } from 'vitest/config'
import { entryPoints, root } from './scripts/workspace.js'

/** What `npm run quick` leaves out: installs, browsers, editors, other programs, huge inputs and long searches. */
const slow = [
  'test/*.test.js',
  'test/{docs,install}/**',
  'editors/**',
  'packages/react-toc/**',
  'packages/*/test/*{browser,broken,hostile,limits,loading,oracles,perl,built}.test.js',
  'packages/cli/test/{against,anchors-keep,edit-interrupted,letter-case,redirects,text-stays-text}.test.js',
  'packages/*/test/*{promises,properties,agreement}.test.js',
]

/** Folders of test/ that install real generators or editors. `npm run test:NAME` runs each, as its mode. */
const ownInstall = ['generators', 'pipelines', 'vscode']

export default defineConfig(({ mode }) => ({
  resolve: {
    // Tests import the source. Those that need dist/ start a process of their own.
    alias: entryPoints
      .filter(({ source }) => source)
      .map(({ path, source }) => ({
        find: new RegExp(`^@tocsmith/${path}$`),
        replacement: join(root, source),
      })),
  },
  test: {
    include: ownInstall.includes(mode)
      ? [`test/${mode}/*.test.js`]
      : ['{packages/*,editors/*}/test/**/*.test.{js,jsx}', 'test/**/*.test.{js,jsx}'],
    exclude: [
      '**/node_modules/**',
      ...ownInstall.filter((name) => name !== mode).map((name) => `test/${name}/**`),
      ...(mode === 'quick' ? slow : []),
    ],
    env: mode === 'quick' ? { RUNS: process.env.RUNS ?? '20' } : {},
    globalSetup: [
      'test/build-first.js',
      ...(mode === 'pipelines' ? ['test/pipelines/pack.js'] : []),
    ],
    // Two files must not install the same hosts at once.
    fileParallelism: mode !== 'pipelines',
    setupFiles: ['test/seed.js'],
    // No import tells which tests of the built command a source file matters to.
    watchTriggerPatterns: [
      {
        pattern: /packages\/(cli|language-server)\/src\//,
        testsToRun: (_, [, name]) => testsOf(name),
      },
    ],
    // The installs and the browser tests spend much of their time waiting.
    maxWorkers: availableParallelism() + (mode === 'test' ? 1 : 0),
    // The property tests make much short-lived garbage, and collecting it less often is faster.
    execArgv: ['--max-semi-space-size=64', '--min-semi-space-size=64'],
    // No test mocks a module, so the files of one worker can share what it has loaded.
    isolate: false,
    // A timeout only catches a hang. Speed is measured in bench/.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ['packages/*/src/**/*.ts'],
      // The tests of these start the bundle as a process, which is not measured.
      exclude: ['packages/{cli,language-server}/**', 'packages/site/src/{node,settings}/**'],
      reporter: ['text-summary', 'html'],
    },
  },
}))

function testsOf(name) {
  const folder = join(root, 'packages', name, 'test')
  return readdirSync(folder)
    .filter((file) => file.endsWith('.test.js'))
    .map((file) => join(folder, file))
}
