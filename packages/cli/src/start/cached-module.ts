// Compiling the bundle takes V8 longer than most runs take. So the first run leaves the compiled
// code beside it, as Python does. Where that folder is read-only, every run compiles anew.
import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { Script } from 'node:vm'

/** The exports of the CommonJS file at `path`, which may use `require` but not `import()`. */
export function loadCached(path: string, require: NodeJS.Require, mayWrite: boolean): unknown {
  const cache = `${path}.cache`
  const cachedData = readCache(cache, path)
  const code = `(function (module, require) {${readFileSync(path, 'utf8')}\n})`
  const script = new Script(code, { filename: path, cachedData })
  // V8 rejects what another version has made. At the end, the cache has each function that was run.
  if (mayWrite && (!cachedData || script.cachedDataRejected))
    process.on('exit', () => writeCache(cache, script))
  const module = { exports: {} }
  script.runInThisContext()(module, require)
  return module.exports
}

function readCache(cache: string, source: string): Buffer | undefined {
  try {
    // Of the source, V8 compares only the length.
    return statSync(cache).mtimeMs < statSync(source).mtimeMs ? undefined : readFileSync(cache)
  } catch {
    return undefined
  }
}

function writeCache(cache: string, script: Script): void {
  const draft = `${cache}.${process.pid}`
  try {
    // Fails early where nothing can be written, and no other run ever reads half a file.
    writeFileSync(draft, '')
    writeFileSync(draft, script.createCachedData(), { flush: true })
    renameSync(draft, cache)
  } catch {
    try {
      rmSync(draft, { force: true })
    } catch {
      // The run has done its work all the same.
    }
  }
}
