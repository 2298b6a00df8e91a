// Compiling the bundle takes V8 longer than most runs take. So a run leaves the compiled code
// beside it, as Python does. Where that folder is read-only, every run compiles anew.
import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { Script } from 'node:vm'

/** A cache starts with one bit for each kind of run whose code it has. The rest keeps V8's part aligned. */
const HEADER = 8

/**
 * The exports of the CommonJS file at `path`, which may use `require` but not `import()`. V8
 * compiles only the functions that run, so the first run of each `kind`, from 0 to 7, adds to the cache.
 */
export function loadCached(path: string, require: NodeJS.Require, kind: number): unknown {
  const cache = `${path}.cache`
  const saved = readCache(cache, path)
  const code = `(function (module, require) {${readFileSync(path, 'utf8')}\n})`
  const script = new Script(code, { filename: path, cachedData: saved?.subarray(HEADER) })
  // V8 rejects what another version has made.
  const known = script.cachedDataRejected ? 0 : (saved?.[0] ?? 0)
  const kinds = known | (1 << kind)
  if (kinds !== known) process.on('exit', () => writeCache(cache, script, kinds))
  const module = { exports: {} }
  script.runInThisContext()(module, require)
  return module.exports
}

function readCache(cache: string, source: string): Buffer | undefined {
  try {
    const { mtimeMs, size } = statSync(cache)
    // Of the source, V8 compares only the length.
    return size > HEADER && mtimeMs >= statSync(source).mtimeMs ? readFileSync(cache) : undefined
  } catch {
    return undefined
  }
}

function writeCache(cache: string, script: Script, kinds: number): void {
  const draft = `${cache}.${process.pid}`
  try {
    // Fails early where nothing can be written, and no other run ever reads half a file.
    writeFileSync(draft, Buffer.alloc(HEADER, kinds))
    writeFileSync(draft, script.createCachedData(), { flag: 'a', flush: true })
    renameSync(draft, cache)
  } catch {
    try {
      rmSync(draft, { force: true })
    } catch {
      // The run has done its work all the same.
    }
  }
}
