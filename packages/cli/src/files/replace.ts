import { accessSync, closeSync, constants, fchmodSync, fchownSync, fsyncSync } from 'node:fs'
import { openSync, readlinkSync, realpathSync, renameSync, statSync } from 'node:fs'
import { lstatSync, rmSync, writeFileSync, type Stats } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { systemError } from '@tocsmith/site/internal/node'

/** What tells that a file has not changed since it was read. */
export type Stamp = Pick<Stats, 'size' | 'mtimeMs'>

/** Replace a file that was read as `stats`, unless something else has changed it since. */
export async function replaceFile(path: string, bytes: Uint8Array, stats: Stats): Promise<void> {
  checkRegular(path, stats)
  await replaceWith(path, (descriptor) => {
    writeFileSync(descriptor, bytes)
    checkUnchanged(path, stats)
    return true
  })
}

/** Write a file whether or not it is there, and whatever it has now. */
export function writeWhole(path: string, contents: Uint8Array | string): Promise<void> {
  return replaceWith(path, (descriptor) => {
    writeFileSync(descriptor, contents)
    return true
  })
}

/** Throw now what `replaceFile` would throw for want of permission. */
export function checkReplaceable(path: string, stats: Stats): void {
  checkRegular(path, stats)
  try {
    checkWritable(path, stats)
    accessSync(dirname(realpathSync(path)), constants.W_OK)
  } catch (error) {
    throw systemError(error, 'write', path)
  }
}

/** An empty stamp is that of a file that was not there. */
export function isUnchanged(path: string, { size, mtimeMs }: Partial<Stamp>): boolean {
  const now = statSync(path, { throwIfNoEntry: false })
  return now?.size === size && now?.mtimeMs === mtimeMs
}

export function checkUnchanged(path: string, stamp: Partial<Stamp>): void {
  if (isUnchanged(path, stamp)) return
  const reason = 'changed by another program while it was being updated; run the command again'
  throw new TocsmithError('failed', reason, { file: path })
}

/** Throw if `path` is taken. Where letter case does not count, it may be another name of `own`. */
export function checkVacant(path: string, own: string): void {
  const there = lstatSync(path, { throwIfNoEntry: false })
  if (!there) return
  const isRecased = path !== own && path.toLowerCase() === own.toLowerCase()
  if (isRecased && there.ino === lstatSync(own).ino) return
  throw new TocsmithError('failed', 'is there already; choose another name', { file: path })
}

function checkRegular(path: string, stats: Stats): void {
  if (stats.isFile()) return
  throw new TocsmithError('failed', 'cannot write: not a regular file; use --stdout', {
    file: path,
  })
}

/** Write a new file through to the disk, with the owner and the mode of `model`, if there is one. */
export function writeLike(
  model: Stats | undefined,
  path: string,
  contents: Uint8Array | string,
): void {
  const file = openSync(path, 'wx', model ? 0o600 : 0o666)
  try {
    writeFileSync(file, contents)
    if (model) copyAccess(model, file)
    fsyncSync(file)
  } finally {
    closeSync(file)
  }
}

/**
 * Let `fill` write a new file beside `path`, and give that file the name if `fill` returns true.
 * Whatever fails, and whenever the process dies, `path` is wholly old or wholly new.
 */
export async function replaceWith(
  path: string,
  fill: (descriptor: number) => boolean | Promise<boolean>,
): Promise<void> {
  try {
    const old = statSync(path, { throwIfNoEntry: false })
    // A device or a pipe has no contents to lose, and must not be replaced.
    if (old && !old.isFile()) return void (await withFile(openSync(path, 'w'), fill))
    const target = old ? realpathSync(path) : endOfLinks(path)
    if (old) checkWritable(path, old)
    const random = Math.random().toString(36).slice(2)
    const temporary = join(dirname(target), `.tocsmith-${random}.tmp`)
    const remove = (): void => rmSync(temporary, { force: true })
    await cleaningUp(remove, async () => {
      const keep = await withFile(openSync(temporary, 'wx', old ? 0o600 : 0o666), async (file) => {
        if (!(await fill(file))) return false
        if (old) copyAccess(old, file)
        fsyncSync(file)
        return true
      })
      if (keep) renameSync(temporary, target)
    })
  } catch (error) {
    throw systemError(error, 'write', path)
  }
}

async function withFile<T>(file: number, use: (file: number) => T | Promise<T>): Promise<T> {
  try {
    return await use(file)
  } finally {
    closeSync(file)
  }
}

/** Where a link to a file that does not exist yet leads. */
function endOfLinks(path: string): string {
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
  return isLink ? endOfLinks(resolve(realpathSync(dirname(path)), readlinkSync(path))) : path
}

/** Renaming asks only for the folder's permission, and the superuser needs none. */
function checkWritable(path: string, { mode }: Stats): void {
  if (mode & 0o222) return accessSync(path, constants.W_OK)
  throw new TocsmithError('failed', 'cannot write: the file is read-only', { file: path })
}

function copyAccess({ uid, gid, mode }: Stats, file: number): void {
  // Only the superuser may give a file away, though any member of its group may keep that; and
  // some file systems have neither owners nor modes.
  const steps = [
    () => fchownSync(file, -1, gid),
    () => fchownSync(file, uid, -1),
    () => fchmodSync(file, mode & 0o7777),
  ]
  for (const step of steps) {
    try {
      step()
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException
      if (!['EPERM', 'EINVAL', 'ENOTSUP', 'ENOSYS'].includes(code)) throw error
    }
  }
}

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Run `work` and then `cleanUp`, even if the process is told to stop. */
export async function cleaningUp(cleanUp: () => void, work: () => Promise<void>): Promise<void> {
  function finish(signal?: NodeJS.Signals): void {
    cleanUp()
    for (const each of signals) process.off(each, finish)
    if (signal) process.kill(process.pid, signal)
  }

  for (const signal of signals) process.on(signal, finish)
  try {
    await work()
  } finally {
    await hearSignals()
    finish()
  }
}

/** A signal that came during synchronous work is only heard in the event loop's next whole turn. */
export function hearSignals(): Promise<void> {
  return new Promise((done) => setImmediate(() => setImmediate(done)))
}
