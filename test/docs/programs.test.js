// The manual's programs are run as they are written.
import { mkdtempSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'vitest'
import { run, scratchFolder, writeFiles } from '../install/scratch.js'
import { blocksOf } from './blocks.js'

const scratch = scratchFolder()
symlinkSync(join(import.meta.dirname, '../node_modules'), join(scratch, 'node_modules'), 'junction')

// The other blocks are fragments, or files of a larger project: see compiled.test.js.
const programs = blocksOf(['js']).filter(({ name, code }) => !name && code.startsWith('import '))
const squeeze = (text) => text.replace(/\s+/g, '')

test.for(programs)('$place prints what its comments say', async ({ code }, { expect }) => {
  const folder = mkdtempSync(join(scratch, 'program-'))
  writeFiles(folder, { 'main.mjs': code.replaceAll("'@tocsmith/", "'tocsmith/") })
  const output = squeeze(await run(folder, process.execPath, 'main.mjs'))
  for (const [, comments] of code.matchAll(/console\.log\(.*\)((?: \/\/.*)?(?:\n *\/\/.*)*)$/gm)) {
    expect(output).toContain(squeeze(comments.replace(/^ *\/\//gm, '')))
  }
})
