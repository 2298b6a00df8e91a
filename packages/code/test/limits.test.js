import { execFileSync } from 'node:child_process'
import { outlineCode } from '@tocsmith/code'
import { Tree } from 'web-tree-sitter'
import { expect, onTestFinished, test, vi } from 'vitest'
import { sketch } from './sketch.js'

const overLimit = (name) => ({ code: 'limit-exceeded', message: expect.stringContaining(name) })

test.each([
  ['json', '{"a":'.repeat(50_000), 'outline depth limit of 500'],
  ['javascript', 'function a(){'.repeat(2000) + '}'.repeat(2000), 'outline depth limit of 500'],
  ['xml', '<a>'.repeat(50_000), 'nesting limit of 1000'],
  ['yaml', '['.repeat(50_000), 'nesting limit of 1000'],
  ['yaml', '- '.repeat(50_000), 'nesting limit of 1000'],
])('%s that nests too deeply is refused by a named limit', async (lang, source, name) => {
  await expect(outlineCode(source, { lang })).rejects.toMatchObject(overLimit(name))
})

test('deep nesting is read where it makes no deep outline', async () => {
  const deep = '['.repeat(20_000) + ']'.repeat(20_000)
  expect(await sketch('json', `{"a":${deep},"b":1}`)).toBe('a | b')
  expect(await sketch('python', `x = ${deep}\ndef b(): pass`)).toBe('b')
  const [top] = await outlineCode('{"a":'.repeat(20_000), { lang: 'json', maxDepth: 1 })
  expect(top.children).toEqual([])
})

test.each(['>', '<!--', '`', '*'])('reads on after a very long run of %s', async (sign) => {
  const run = sign.repeat(200_000)
  expect(await sketch('lua', `function a() end\n${run}\nfunction b() end`)).toBe('a | b')
  expect(await sketch('java', `class A {}\n/*${run}*/\nclass B {}`)).toBe('A | B')
})

test('a parse that runs out of time is refused, and the next one works', async () => {
  const clock = vi.spyOn(process, 'cpuUsage').mockReturnValue({ user: 6e6, system: 0 })
  const slow = outlineCode('function a() end\n'.repeat(100), { lang: 'lua' })
  await expect(slow).rejects.toMatchObject(overLimit('time limit of 5 s'))
  clock.mockRestore()
  expect(await sketch('lua', 'function b() end')).toBe('b')
})

test('the tree is freed', async () => {
  const free = vi.spyOn(Tree.prototype, 'delete')
  onTestFinished(() => free.mockRestore())
  await sketch('lua', 'function a() end')
  expect(free).toHaveBeenCalledOnce()
})

test("V8's flags are as they were once a grammar has loaded", () => {
  const program = `import { cachedDataVersionTag as tag } from 'node:v8'
    import { outlineCode } from '${new URL('../dist/index.js', import.meta.url)}'
    const before = tag()
    await outlineCode('a() { :; }', { lang: 'sh' })
    console.log(tag() === before)`
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program])
  expect(String(output)).toBe('true\n')
})

test.each(['../dist/index.js', '../../../dist/code/index.js'])(
  '%s loads several grammars at once',
  (path) => {
    const program = `import { outlineCode } from '${new URL(path, import.meta.url)}'
      const sources = { c: 'int a() {}', toml: 'b = 1', ruby: 'def c; end', python: 'class d: 0' }
      const all = Object.entries(sources).map(([lang, source]) => outlineCode(source, { lang }))
      console.log((await Promise.all(all)).map(([entry]) => entry.text).join())`
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', program])
    expect(String(output)).toBe('a,b,c,d\n')
  },
)
