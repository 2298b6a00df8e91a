import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { finishFolder } from '@tocsmith/site/internal/build'
import { expect, onTestFinished, test } from 'vitest'

test('removes the folder of a stub whose redirect is gone, as "anchors apply" does', async () => {
  const project = mkdtempSync(join(tmpdir(), 'tocsmith-'))
  onTestFinished(() => rmSync(project, { recursive: true }))
  const root = join(project, 'dist')
  mkdirSync(root)
  writeFileSync(join(root, 'index.html'), '<h1>Home</h1>')
  async function buildWith(redirects) {
    writeFileSync(
      join(project, 'tocsmith.redirects.json'),
      JSON.stringify({ version: 1, redirects }),
    )
    await finishFolder({ root, project, logger: { info() {}, warn() {} } }, {})
  }
  await buildWith({ '/old/': '/' })
  expect(existsSync(join(root, 'old/index.html'))).toBe(true)
  await buildWith({})
  expect(existsSync(join(root, 'old'))).toBe(false)
})
