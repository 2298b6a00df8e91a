// Runs the built package on other projects' public test data: npm run conformance -- FOLDER
// Each module in suites/ is named after a subfolder. Its default export takes that subfolder's
// path and yields `[name, check]`, where `check` throws if the case fails.
import { existsSync, readdirSync } from 'node:fs'
import { basename, join } from 'node:path'

const [folder] = process.argv.slice(2)
if (!folder || !existsSync(folder)) {
  console.error(
    `Usage: npm run conformance -- FOLDER${folder ? ` (${folder} does not exist)` : ''}`,
  )
  process.exit(1)
}

let passed = 0
let failed = 0

for (const file of readdirSync(join(import.meta.dirname, 'suites')).sort()) {
  const suite = basename(file, '.js')
  const { default: cases } = await import(`./suites/${file}`)
  const before = { passed, failed }
  for await (const [name, check] of cases(join(folder, suite))) {
    try {
      await check()
      passed++
    } catch (error) {
      failed++
      console.error(`FAIL ${suite}/${name}\n${error.message}\n`)
    }
  }
  const total = passed + failed - before.passed - before.failed
  if (total === 0) failed++
  console.log(`${suite}: ${passed - before.passed} of ${total}`)
}

console.log(`${passed} passed, ${failed} failed`)
process.exitCode = failed > 0 ? 1 : 0
