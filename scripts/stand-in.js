// pnpm runs this before it installs. It links the command into every example, and warns for each
// if the file is not there. In a new checkout the build comes later, so this puts in a stand-in.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { recordBuild } from './build-stamp.js'
import { readJson, root } from './workspace.js'

const standIn = `#!/usr/bin/env node
console.error('tocsmith is not built yet; run npm run build')
process.exitCode = 2
`

const command = join(root, readJson(join(root, 'package.json')).bin.tocsmith)
if (!existsSync(command)) {
  // A build that starts and never finishes: no earlier one may pass for this dist/.
  recordBuild('checkout')
  mkdirSync(dirname(command), { recursive: true })
  writeFileSync(command, standIn)
}
