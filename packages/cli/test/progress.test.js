import { expect, test } from 'vitest'
import { findProgram, isMissing } from '../../../test/tools.js'
import { bin, project } from './project.js'

// util-linux's `script` gives the command a terminal.
const noScript = isMissing('script', process.platform === 'linux' && findProgram('script'))

test.skipIf(noScript)('a long check shows its progress on a terminal, and erases it', async () => {
  const { run } = project({
    'a.md': '# A\n',
    'b.md': '# B\n',
    'slow.cjs': 'let now = 0; Date.now = () => (now += 1000)',
  })
  const line = `'${process.execPath}' --require ./slow.cjs '${bin}' check`
  const { stdout } = await run([line, '/dev/null'], { command: ['script', '-qec'] })
  expect(stdout).toContain('\r██████████░░░░░░░░░░ 1 of 2 files')
  expect(stdout).toMatch(/files.\[K\r.\[K2 pages/)

  const piped = await run('check', { command: [process.execPath, '--require', './slow.cjs', bin] })
  expect(piped.stderr).toMatch(/^2 pages/)
})
