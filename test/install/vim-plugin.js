import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { root } from '../../scripts/workspace.js'
import { findProgram, isMissing } from '../tools.js'
import { run, writeFiles } from './scratch.js'

const manual = readFileSync(join(root, 'docs/vim.md'), 'utf8')
const [forVim, forNeovim] = Array.from(manual.matchAll(/^```sh\n(.*?)^```/gms), ([, code]) => code)

/** Install the plugin of the package in `project` as the manual says, and edit a file with it. */
export async function expectWorkingVimPlugin(project) {
  expect(readdirSync(join(project, 'node_modules/tocsmith/editors/vim'))).not.toContain('test')
  const editors = [
    ['vim', forVim, '-es -u ~/.vimrc'],
    ['nvim', forNeovim, '--headless'],
  ]
  for (const [name, install, flags] of editors) {
    if (isMissing(name, findProgram(name))) continue
    const home = join(project, name)
    writeFiles(home, {
      '.vimrc': 'set nocompatible',
      'a.md': '# A\n# B\n# C\n',
      'steps.vim': 'Tocsmith\nnormal 2GVJ__\nwall\nhelp tocsmith-marks\n.write help.txt\nqall!',
      // The plugin must run the command that it came with, and not this one.
      'bin/tocsmith': '#!/bin/sh\nexit 9',
    })
    const script = `
      export HOME=$PWD PATH=$PWD/bin:$PATH
      unset XDG_CONFIG_HOME XDG_DATA_HOME
      chmod +x bin/tocsmith
      ${install.replace('$(npm root --global)', '$PWD/../node_modules')}
      ${name} ${flags} -i NONE -S steps.vim a.md`
    await run(home, 'sh', '-ec', script)
    expect(readFileSync(join(home, 'a.md'), 'utf8')).toBe('# C\n# A\n# B\n')
    expect(readFileSync(join(home, 'help.txt'), 'utf8')).toContain('Marks and saved folding')
  }
}
