// Tells whether dist/ was built from the files as they are now, so that no test runs stale code.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { packages, root } from './workspace.js'

const stamp = join(root, '.cache', 'build-stamp')

function filesUnder(folder) {
  if (!existsSync(folder)) return []
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesUnder(join(folder, entry.name)) : join(folder, entry.name),
  )
}

function digestOfInputs(kind) {
  const inputs = [
    ...['pnpm-lock.yaml', 'tsconfig.json'].map((name) => join(root, name)),
    ...filesUnder(join(root, 'scripts')),
    ...packages.flatMap(({ dir }) => [
      ...['package.json', 'build.js'].map((name) => join(dir, name)).filter(existsSync),
      ...['src', 'bundle'].flatMap((name) => filesUnder(join(dir, name))),
    ]),
  ]
  const hash = createHash('sha256').update(kind)
  for (const path of inputs.sort()) hash.update(path).update(readFileSync(path))
  return hash.digest('hex')
}

/** `kind` is `checkout` or `release`. */
export function isBuilt(kind = 'checkout') {
  const outputs = [root, ...packages.map(({ dir }) => dir)].map((dir) => join(dir, 'dist'))
  return (
    [stamp, ...outputs].every(existsSync) && readFileSync(stamp, 'utf8') === digestOfInputs(kind)
  )
}

/** Call it as a build starts, and call its result if the build succeeds. */
export function recordBuild(kind) {
  const digest = digestOfInputs(kind)
  rmSync(stamp, { force: true })
  return () => {
    mkdirSync(dirname(stamp), { recursive: true })
    writeFileSync(stamp, digest)
  }
}
