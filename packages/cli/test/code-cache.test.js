import { cpSync, readFileSync, statSync, utimesSync, writeFileSync, mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { expect, test } from 'vitest'
import { bin, project } from './project.js'

/** A copy of the command that has never run. */
function installed() {
  const { at, run, list } = project({ 'a.md': '# Tea\n' })
  cpSync(dirname(bin), at('cli'), {
    recursive: true,
    filter: (path) => !/\.(map|cache)/.test(path),
  })
  const command = [process.execPath, at('cli/bin.js')]
  const outline = async () => {
    const { code, stdout, stderr } = await run('a.md', { command })
    expect([code, stdout, stderr]).toEqual([0, '1  Tea  #tea\n', ''])
  }
  return {
    at,
    list,
    outline,
    cache: at('cli/main.js.cache'),
    run: (args) => run(args, { command }),
  }
}

test('the first run of each kind adds to the compiled code, and later ones keep it', async () => {
  const { run, outline, cache } = installed()
  await outline()
  const first = statSync(cache)
  await run('audit a.md')
  const second = statSync(cache)
  expect(second.size).toBeGreaterThan(first.size)
  await outline()
  await run('audit a.md')
  expect(statSync(cache).ino).toBe(second.ino)
})

test('a cache that V8 cannot use is replaced', async () => {
  const { outline, cache } = installed()
  await outline()
  const whole = readFileSync(cache)
  for (const spoilt of [whole.subarray(0, 1000), Buffer.from('not code')]) {
    writeFileSync(cache, spoilt)
    await outline()
    expect(statSync(cache).size).toBeGreaterThan(1000)
  }
})

test('a bundle that has been patched to the same length is not run from its old cache', async () => {
  const { at, run, outline, cache } = installed()
  await run('missing.md')
  const main = at('cli/main.js')
  writeFileSync(main, readFileSync(main, 'utf8').replace('"error:"', '"fault:"'))
  utimesSync(cache, 1, 1)
  expect((await run('missing.md')).stderr).toMatch(/^fault:/)
  await outline()
})

test('where no cache can be saved, the run says nothing and leaves nothing', async () => {
  const { list, outline, cache } = installed()
  mkdirSync(cache)
  const before = list('cli')
  await outline()
  expect(list('cli')).toEqual(before)
})
