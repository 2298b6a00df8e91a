// Derives the root manifest's exports and dependencies, and tsconfig's paths, from packages/*.
// npm cannot install a git URL whose manifest says `workspace:*`, so the root package holds a
// copy of every package and repeats what they depend on. `--check` only compares.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { format, resolveConfig } from 'prettier'
import { entryPoints, packages, readJson, root } from './workspace.js'

/** The third-party ranges that the packages declare under `field`. */
function collect(field) {
  const ranges = {}
  for (const { name, manifest } of packages) {
    for (const [dependency, range] of Object.entries(manifest[field] ?? {})) {
      if (dependency.startsWith('@tocsmith/')) continue
      if ((ranges[dependency] ??= range) === range) continue
      throw new Error(`packages/${name}: ${dependency} is ${ranges[dependency]} elsewhere`)
    }
  }
  return Object.fromEntries(Object.entries(ranges).sort(([a], [b]) => (a < b ? -1 : 1)))
}

/** An export's file, or its file for each condition, as the root package has it. */
function targetInRoot({ name, target }) {
  return JSON.parse(JSON.stringify(target).replaceAll('./dist/', `./dist/${name}/`))
}

function deriveManifest(manifest) {
  const peers = collect('peerDependencies')
  const offered = entryPoints.filter(({ internal }) => !internal)
  const commands = packages.flatMap(({ name, manifest }) =>
    Object.entries(manifest.bin ?? {}).map(([command, path]) => [
      command,
      path.replace(/^(\.\/)?dist\//, `dist/${name}/`),
    ]),
  )
  return {
    ...manifest,
    ...(commands.length > 0 && { bin: Object.fromEntries(commands) }),
    sideEffects: ['*.css'],
    exports: {
      '.': './dist/index.js',
      ...Object.fromEntries(offered.map((e) => [`./${e.path}`, targetInRoot(e)])),
      './package.json': './package.json',
    },
    dependencies: collect('dependencies'),
    peerDependencies: peers,
    peerDependenciesMeta: Object.fromEntries(
      Object.keys(peers).map((peer) => [peer, { optional: true }]),
    ),
  }
}

function deriveTsconfig(tsconfig) {
  const paths = entryPoints
    .filter(({ source }) => source)
    .map(({ path, source }) => [`@tocsmith/${path}`, [`./${source}`]])
  const compilerOptions = { ...tsconfig.compilerOptions, paths: Object.fromEntries(paths) }
  return { ...tsconfig, compilerOptions }
}

for (const [name, derive] of [
  ['package.json', deriveManifest],
  ['tsconfig.json', deriveTsconfig],
]) {
  const filepath = join(root, name)
  const current = readJson(filepath)
  const wanted = derive(current)
  if (isDeepStrictEqual(current, wanted)) continue
  if (process.argv.includes('--check')) {
    console.error(`${name} is out of step with packages/; run node scripts/sync-manifests.js`)
    process.exit(1)
  }
  const options = { ...(await resolveConfig(filepath)), filepath }
  writeFileSync(filepath, await format(JSON.stringify(wanted, null, 2), options))
}
