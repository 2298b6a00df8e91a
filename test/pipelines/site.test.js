// The other tests here expect `check` to find nothing, so this one shows that it can find something.
import { expect, inject, onTestFinished, test } from 'vitest'
import { INSTALL_TIMEOUT } from '../install/scratch.js'
import { createSite } from './site.js'

const build = `
import { mkdirSync, writeFileSync } from 'node:fs'
import markdownIt from 'markdown-it'
import { addIds } from 'tocsmith/html'

mkdirSync('built')
const page = markdownIt().render('# Tea\\n\\n[live](#tea) [dead](#coffee)')
writeFileSync('built/index.html', addIds(page).html)`

test('finds the dead link of a built site', { timeout: INSTALL_TIMEOUT }, async () => {
  const files = { 'build.js': build }
  const site = await createSite({ hosts: 'libraries', packed: inject('packed'), files })
  onTestFinished(site.remove)
  site.run('node build.js')
  expect(site.check('built')).toMatchObject([{ rule: 'dead-fragment', url: '#coffee' }])
})
