import { chmodSync, cpSync, lstatSync, statSync, symlinkSync, truncateSync, watch } from 'node:fs'
import { dirname } from 'node:path'
import { describe, expect, test } from 'vitest'
import { bin, ended, markers, project } from './project.js'

const stale = `# Café\n\n${markers}\n## Größe\n\nText.\n\n## Über\n`
const fresh = stale.replace('-->\n', '-->\n\n- [Größe](#größe)\n- [Über](#über)\n\n')

describe('as people save them', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le')
  const savers = {
    'bom.md': (text) => `\ufeff${text}`,
    'utf16le.md': (text) => utf16(`\ufeff${text}`),
    'utf16be.md': (text) => utf16(`\ufeff${text}`).swap16(),
    'utf16-unmarked.md': utf16,
    'windows-1252.md': (text) => Buffer.from(text, 'latin1'),
    'crlf.md': (text) => text.replaceAll('\n', '\r\n'),
    'cr.md': (text) => text.replaceAll('\n', '\r'),
    'mixed.md': (text) => text.replace('Text.\n\n', 'Text.\r\n\r'),
    'no-final-newline.md': (text) => text.trimEnd(),
    'UPPER.MD': (text) => text,
  }

  test("all give the clean file's outline, and are written back as they came", async () => {
    const saved = Object.entries(savers).map(([name, save]) => [name, save(stale)])
    const { run, json, bytes } = project({ 'clean.md': stale, ...Object.fromEntries(saved) })
    const outlines = await json('clean.md . --json')
    expect(outlines).toHaveLength(saved.length + 1)
    for (const { path, outline } of outlines) expect(outline, path).toEqual(outlines[0].outline)

    const { code, stderr } = await run('write . --quiet')
    expect(code).toBe(0)
    expect(stderr).toMatch(/^warning: windows-1252\.md: .*Windows-1252.*--encoding\n$/)
    for (const [name, save] of Object.entries(savers)) {
      expect(bytes(name), name).toEqual(Buffer.from(save(fresh)))
    }
  })

  test('obeys <meta charset> and --encoding', async () => {
    const page = (id) => Buffer.from(`<meta charset=koi8-r><h1${id}>\xe4\xcf\xcd</h1>`, 'latin1')
    const text = Buffer.from('# \xc4\xee\xec', 'latin1')
    const { run, bytes } = project({ 'a.html': page(''), 'b.md': text })
    expect((await run('write a.html --stdout')).bytes).toEqual(page(' id="\xc4\xcf\xcd"'))
    expect(bytes('a.html')).toEqual(page(''))
    const read = await run('b.md --encoding windows-1251')
    expect(read).toMatchObject({ stdout: '1  Дом  #дом\n', stderr: '' })
    expect((await run('b.md --encoding klingon')).stderr).toContain('unknown encoding "klingon"')
  })

  test('names a binary, oversized or ambiguous file, leaves it, and goes on', async () => {
    const bad = { 'a.md': `\0\x01\x02${stale}`, 'c.md': `${stale}\n<!-- tocstop -->\n` }
    const { run, read, at } = project({ ...bad, 'b.md': '', 'd.md': stale })
    truncateSync(at('b.md'), 128 * 1024 * 1024 + 1)
    const { code, stderr } = await run('write .')
    expect(code).toBe(1)
    expect(stderr.split('\n')).toEqual([
      expect.stringMatching(/^error: a\.md: binary/),
      expect.stringMatching(/^error: b\.md: .*128 MiB/),
      expect.stringMatching(/^error: c\.md:\d+: .*marker/),
      '1 file updated, 3 errors',
      '',
    ])
    expect(['a.md', 'c.md', 'd.md'].map(read)).toEqual([...Object.values(bad), fresh])
  })
})

describe.skipIf(process.platform === 'win32')('replacing a file', () => {
  /** The command, with `code` run first. */
  const after = (code, program = bin) => ({
    command: [
      process.execPath,
      `--import=data:text/javascript,${encodeURIComponent(code)}`,
      program,
    ],
  })
  /** The command, with `code` run when half of a file's bytes have been written. */
  const halfway = (code) =>
    after(`const fs = process.getBuiltinModule('fs')
      fs.writeFileSync = (file, bytes) => {
        fs.writeSync(file, bytes.subarray(0, 20)); ${code}; fs.writeSync(file, bytes.subarray(20))
      }`)

  test('keeps its mode, and the symbolic link that leads to it', async () => {
    const { run, read, at, list } = project({ 'real/a.md': stale })
    chmodSync(at('real/a.md'), 0o764)
    symlinkSync('real/a.md', at('link.md'))
    await run('write link.md')
    expect(read('real/a.md')).toBe(fresh)
    expect(statSync(at('real/a.md')).mode & 0o777).toBe(0o764)
    expect(lstatSync(at('link.md')).isSymbolicLink()).toBe(true)
    expect(list('real')).toEqual(['a.md'])
  })

  test('leaves the old file when killed in the middle of its bytes', async () => {
    const { run, read } = project({ 'a.md': stale })
    const { signal } = await run('write .', halfway('process.kill(process.pid, "SIGKILL")'))
    expect([signal, read('a.md')]).toEqual(['SIGKILL', stale])
    await run('write .')
    expect(read('a.md')).toBe(fresh)
  })

  test('leaves each file wholly old or wholly new when killed from outside', async () => {
    const body = '\nWords.\n'.repeat(20_000)
    const names = Array.from({ length: 40 }, (_, index) => `${index}.md`)
    const { start, read, at } = project(
      Object.fromEntries(names.map((name) => [name, stale + body])),
    )
    const child = start('write .')
    const watcher = watch(at('.'), (_, name) => name.endsWith('.md') && child.kill('SIGKILL'))
    await ended(child).finally(() => watcher.close())
    const states = names.map((name) => [stale + body, fresh + body].indexOf(read(name)))
    expect(states).toContain(1)
    expect(states).not.toContain(-1)
  })

  test('on Ctrl-C finishes the file in hand, stops, and leaves nothing behind', async () => {
    const { run, read, list } = project({ 'a.md': stale, 'b.md': stale })
    const { signal } = await run('write .', halfway('process.kill(process.pid, "SIGINT")'))
    expect([signal, list().map(read)]).toEqual(['SIGINT', [fresh, stale]])
  })

  test('keeps what another program saved meanwhile', async () => {
    const { run, read, list } = project({ 'a.md': stale })
    const save = 'fs.writeSync(fs.openSync("a.md", "a"), "Saved.")'
    const { code, stderr } = await run('write .', halfway(save))
    expect(stderr).toContain('a.md: changed by another program')
    expect([code, list().map(read)]).toEqual([1, [`${stale}Saved.`]])
  })

  test('leaves the old file when there is no room for the new one', async () => {
    const large = stale + '\nWords.\n'.repeat(5000)
    const { run, read, list } = project({ 'a.md': large, 'b.md': stale })
    const command = ['sh', '-c', 'ulimit -f 4; exec "$@"', 'sh', process.execPath, bin]
    const { code, stderr } = await run('write .', { command })
    expect(stderr).toContain('error: a.md: cannot write: file too large\n')
    expect([code, list().map(read)]).toEqual([1, [large, fresh]])
  })

  test('names the files that it may not read or write, and goes on', async () => {
    const modes = {
      'locked/a.md': 0o666,
      'open/b.md': 0o444,
      'open/c.md': 0o000,
      'open/d.md': 0o666,
    }
    const names = Object.keys(modes)
    const { run, read, at, list } = project({
      ...Object.fromEntries(names.map((name) => [name, stale])),
    })
    // Nothing is denied to the superuser, and another user may not be able to read the checkout.
    cpSync(dirname(bin), at('command'), { recursive: true })
    const user = after('if (process.getuid() === 0) process.setuid(65534)', at('command/bin.js'))
    const all = { ...modes, '.': 0o755, locked: 0o555, open: 0o777 }
    for (const [name, mode] of Object.entries(all)) chmodSync(at(name), mode)
    const { code, stderr } = await run('write locked open --quiet', user)
    for (const name of Object.keys(all)) chmodSync(at(name), 0o700)

    expect(stderr.split('\n')).toEqual([
      'error: locked/a.md: cannot write: permission denied',
      'error: open/b.md: cannot write: the file is read-only',
      'error: open/c.md: cannot read: permission denied',
      '',
    ])
    expect([code, names.map(read)]).toEqual([1, [stale, stale, stale, fresh]])
    expect(list('open')).toEqual(['b.md', 'c.md', 'd.md'])
  })
})
