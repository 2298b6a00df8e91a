import { accessSync, closeSync, constants, fchmodSync, fchownSync, fsyncSync } from 'node:fs'
import { openSync, readlinkSync, realpathSync, renameSync, statSync } from 'node:fs'
import { existsSync, lstatSync, unlinkSync, writeFileSync, type Stats } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { systemError } from '@tocsmith/site/internal/node'

/** Replace a file that was read as `stats`, unless something else has changed it since. */
export async function replaceFile(path: string, bytes: Uint8Array, stats: Stats): Promise<void> {
  const refuse = (reason: string): Error => new TocsmithError('failed', reason, { file: path })
  if (!stats.isFile()) throw refuse('cannot write: not a regular file; use --stdout')
  await replaceWith(path, (descriptor) => {
    writeFileSync(descriptor, bytes)
    const { size, mtimeMs } = statSync(path)
    if (size === stats.size && mtimeMs === stats.mtimeMs) return true
    throw refuse('changed by another program while it was being updated; run the command again')
  })
}

/** Throw now what `replaceFile` would throw for want of permission. */
export function checkReplaceable(path: string, stats: Stats): void {
  try {
    checkWritable(path, stats)
    accessSync(dirname(realpathSync(path)), constants.W_OK)
  } catch (error) {
    throw systemError(error, 'write', path)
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
    await removingAfter(temporary, async () => {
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

/** Run `work`, and leave nothing at `temporary`, even if the process is told to stop. */
async function removingAfter(temporary: string, work: () => Promise<void>): Promise<void> {
  function cleanUp(signal?: NodeJS.Signals): void {
    for (const each of signals) process.off(each, cleanUp)
    if (existsSync(temporary)) unlinkSync(temporary)
    if (signal) process.kill(process.pid, signal)
  }

  for (const signal of signals) process.on(signal, cleanUp)
  try {
    await work()
  } finally {
    // A signal that came meanwhile is heard in the event loop's next whole turn, or else never.
    await new Promise((done) => setImmediate(() => setImmediate(done)))
    cleanUp()
  }
}
