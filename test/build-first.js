// Some tests run the built command or package. This builds it first if the source has changed.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { root } from '../scripts/workspace.js'

function build() {
  const args = [join(root, 'scripts/build.js'), '--if-stale']
  execFileSync(process.execPath, args, { stdio: 'inherit' })
}

export default function buildFirst(project) {
  build()
  project.onTestsRerun(build)
}
