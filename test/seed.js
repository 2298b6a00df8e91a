// Property tests are repeatable. For a longer search: SEED=7 RUNS=50000 npx vitest run FILE
import fc from 'fast-check'

fc.configureGlobal({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 300),
})
