import { symlinkSync } from 'node:fs'
import { expect, test } from 'vitest'
import { project } from './project.js'

const files = {
  'README.md': '# Tool\n\nSee [setup](docs/my%20guide.md#instal) and [use](docs/page.html#use).\n',
  'docs/my guide.md': '# Guide\n\n## Install\n\n[Back](../README.md#tool)\n',
  'docs/page.html': '<h1 id=use>Use</h1>',
}
const message = '"#instal" is not in docs/my guide.md; did you mean "#install"?'

test('prints file:line:column rule message, and exits 1', async () => {
  expect(await project(files).run('audit .')).toMatchObject({
    code: 1,
    stdout: `README.md:3:13 dead-fragment ${message}\n`,
    stderr: '1 finding in 1 of 3 files\n',
  })
})

test('reads a linked file that is not audited itself, and gives JSON', async () => {
  const place = { path: 'README.md', line: 3, column: 13, endLine: 3, endColumn: 38 }
  expect(await project(files).json('audit README.md --json')).toEqual([
    { ...place, rule: 'dead-fragment', message, suggestion: 'install' },
  ])
})

test('exits 0 with nothing on standard output for healthy files', async () => {
  const { run } = project(files)
  expect(await run('audit docs')).toMatchObject({ code: 0, stdout: '' })
  expect(await run('audit docs --json')).toMatchObject({ code: 0, stdout: '[]\n' })
})

test('escapes what GitHub would misread in an annotation', async () => {
  const { stdout } = await project({ 'a,b%.md': '[x](#5%)\n' }).run('audit . --format github')
  expect(stdout).toBe(
    '::error file=a%2Cb%25.md,line=1,col=5,endColumn=8,title=dead-fragment::' +
      'a,b%25.md:1:5 "#5%25" is not in this file\n',
  )
})

test('checks an unsaved text against the files around its path', async () => {
  const input = '[x](page.html#gone) [y](gone.md#x)\n'
  const findings = await project(files).json('audit --stdin-path docs/new.md --json', { input })
  expect(findings.map(({ rule }) => rule)).toEqual(['dead-fragment', 'missing-file'])
})

test('follows the links of a symbolic link from its real place', async () => {
  const { run, at } = project({ 'README.md': '[x](docs/a.md#a)\n', 'docs/a.md': '# A\n' })
  symlinkSync('../README.md', at('docs/index.md'))
  expect(await run('audit docs')).toMatchObject({ code: 0, stderr: 'no findings in 2 files\n' })
})

test('switches rules by configuration, then by flag', async () => {
  const { json, run } = project({
    'a.md': '## A\n\n##\n\n[x](#b)\n',
    'tocsmith.config.json': '{"audit": {"enable": ["no-h1"], "disable": ["dead-fragment"]}}',
  })
  const rules = async (flags) => (await json(`audit . --json ${flags}`)).map(({ rule }) => rule)
  expect(await rules('')).toEqual(['no-h1', 'empty-heading'])
  expect(await rules('--enable dead-fragment --disable no-h1,empty-heading')).toEqual([
    'dead-fragment',
  ])
  expect(await rules('--enable no-h1 --disable all')).toEqual(['no-h1'])
  expect((await run('audit . --enable no-h1 --disable no-h1')).stderr).toContain('both')
})
