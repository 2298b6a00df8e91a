// Compiles packages/*/src file by file, so that a bundler can drop what a user does not import.
// Each file lands twice: in its package's dist/, and in the root package's dist/NAME/, where
// imports of `@tocsmith/*` become relative.
//
// --release    leave out the source maps, which lead to files that only a checkout has
// --if-stale   do nothing if the last build was of the files as they are now
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, posix, relative, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { isBuilt, recordBuild } from './build-stamp.js'
import { pruneTypes } from './prune-types.js'
import { entryPoints, moduleOf, packages, readJson, root } from './workspace.js'

const sourceMaps = !process.argv.includes('--release')
const kind = sourceMaps ? 'checkout' : 'release'
if (process.argv.includes('--if-stale') && isBuilt(kind)) process.exit()
const { default: ts } = await import('typescript')
const finishBuild = recordBuild(kind)

const dist = join(root, 'dist')
const targets = new Map(entryPoints.map((e) => [`@tocsmith/${e.path}`, `${e.name}/${e.file}`]))

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

function withRelativeImports(text, folder) {
  return text.replace(
    /(from |import\(?|import )(['"])(@tocsmith\/[^'"]+)\2/g,
    (_, lead, q, name) => {
      const path = posix.relative(folder, targets.get(name))
      return lead + q + (path.startsWith('.') ? path : `./${path}`) + q
    },
  )
}

/** `map`, for a compiled file in `folder`. */
function mapFor(folder, map, source) {
  const sources = [relative(folder, source).replaceAll(sep, '/')]
  return JSON.stringify({ ...JSON.parse(map), sources })
}

function compile() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  // `npm run lint` checks the types; doing it here too would double the time of every build.
  const emitOnly = { noEmit: false, noCheck: true, incremental: false, tsBuildInfoFile: undefined }
  const program = ts.createProgram(fileNames, { ...options, ...emitOnly, sourceMap: sourceMaps })
  const { diagnostics } = program.emit(undefined, (path, text) => {
    const [name, , ...rest] = relative(join(root, 'packages'), path).split(sep)
    const [own, inRoot] = [join(root, 'packages', name, 'dist', ...rest), join(dist, name, ...rest)]
    if (path.endsWith('.map')) {
      const source = path.replace(/\.js\.map$/, '.ts')
      for (const file of [own, inRoot]) write(file, mapFor(dirname(file), text, source))
    } else {
      write(own, text)
      write(inRoot, withRelativeImports(text, posix.join(name, ...rest, '..')))
    }
  })
  const problems = [...program.getSyntacticDiagnostics(), ...diagnostics]
  if (problems.length === 0) return
  console.error(ts.formatDiagnostics(problems, ts.createCompilerHost(options)))
  process.exit(1)
}

for (const folder of [dist, ...packages.map(({ dir }) => join(dir, 'dist'))]) {
  rmSync(folder, { recursive: true, force: true })
}

compile()
// The main entry is core plus `outline`. It names each export, since esbuild leaves a module
// uninitialised if it is reached through `export *` and also through an unused `import()`.
for (const [file, names] of [
  ['index.js', 'outline'],
  ['index.d.ts', 'outline, type OutlineOptions'],
]) {
  const core = readFileSync(join(dist, 'core', file), 'utf8')
    .replaceAll("'./", "'./core/")
    .replace(/\/\/# sourceMappingURL.*/, '')
  write(join(dist, file), `${core}export { ${names} } from './formats/outline.js';\n`)
}

for (const { name, dir } of packages) {
  // A package's own build.js adds what the compiler cannot make, such as a bundle.
  const hook = join(dir, 'build.js')
  const extra = existsSync(hook) ? (await import(pathToFileURL(hook))).default : undefined
  for (const outDir of [join(dir, 'dist'), join(dist, name)]) {
    cpSync(join(dir, 'src'), outDir, { recursive: true, filter: (path) => !/\.tsx?$/.test(path) })
    await extra?.(outDir, { sourceMaps })
  }
}

// Most declarations are of modules that no user can import, and each takes a block on the disk.
const exported = Object.values(readJson(join(root, 'package.json')).exports)
pruneTypes(
  dist,
  exported.map((path) => join(root, moduleOf(path))),
)

finishBuild()
