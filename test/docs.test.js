// The manual's examples are run as they are written.
import { spawnSync } from 'node:child_process'
import {
  chmodSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { delimiter, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { packages, readJson, root } from '../scripts/workspace.js'
import { run, scratchFolder, writeFiles } from './install/scratch.js'

const scratch = scratchFolder()
const command = join(root, readJson(join(root, 'package.json')).bin.tocsmith)
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...packages.map(({ name }) => `packages/${name}/README.md`),
]

function blocksOf(language) {
  return pages.flatMap((page) => {
    const text = readFileSync(join(root, page), 'utf8')
    return [...text.matchAll(RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map((match) => [
      `${page}:${text.slice(0, match.index).split('\n').length}`,
      match[1],
    ])
  })
}

describe('programs', () => {
  symlinkSync(join(import.meta.dirname, 'node_modules'), join(scratch, 'node_modules'), 'junction')

  // A block that does not start with an import is a fragment, or a file of a larger project.
  const programs = blocksOf('js').filter(([, code]) => code.startsWith('import '))

  test.each(programs)('%s prints what its comments say', async (_, code) => {
    const folder = mkdtempSync(join(scratch, 'program-'))
    writeFiles(folder, { 'main.mjs': code.replaceAll("'@tocsmith/", "'tocsmith/") })
    const squeeze = (text) => text.replace(/\s+/g, '')
    const output = squeeze(await run(folder, process.execPath, 'main.mjs'))
    for (const [, comments] of code.matchAll(
      /console\.log\(.*\)((?: \/\/.*)?(?:\n *\/\/.*)*)$/gm,
    )) {
      expect(output).toContain(squeeze(comments.replace(/^ *\/\//gm, '')))
    }
  })
})

describe.skipIf(process.platform === 'win32')('commands', () => {
  const guide = '# Guide\n\n## Install\n\n### Linux\n\n## Use\n'
  const longer = `${guide}\n## Usage\n\n## FAQ\n\n## Build\n\n\`\`\`sh\ntrue\n\`\`\`\n`
  const page = '<h1 id="tea">Tea</h1><section><h2 id="green">Green</h2></section>'
  const project = {
    'README.md': longer,
    'guide.md': longer,
    'a.md': guide,
    'b.md': '# Install\n',
    'docs/network.md': '# Network\n\nA proxy, and TLS.\n',
    'notes.org': '* B\n* A\n',
    'huge.org': '* A\n',
    'notes.txt': '■A\n',
    'rules.json': [{ ext: '.txt', rules: [{ level: 1, format: '^■(.+)$', nameIdx: 1 }] }],
    'page.html': page,
    'site/index.html': page,
    'src/index.ts': 'export function brew() {}\n',
  }

  function shell(script, files) {
    const cwd = mkdtempSync(join(scratch, 'project-'))
    const bin = mkdtempSync(join(scratch, 'bin-'))
    writeFiles(cwd, files)
    writeFileSync(join(cwd, 'journal.org.gz'), gzipSync('* A\n'))
    writeFiles(bin, { tocsmith: `#!/bin/sh\nexec '${process.execPath}' '${command}' "$@"\n` })
    chmodSync(join(bin, 'tocsmith'), 0o755)
    const env = { ...process.env, NO_COLOR: '1', PATH: bin + delimiter + process.env.PATH }
    const flags = [
      '-e',
      '-o',
      'pipefail',
      '-c',
      `exec 2>&1\n${script.replaceAll('npx tocsmith', 'tocsmith')}`,
    ]
    return spawnSync('bash', flags, { cwd, env, encoding: 'utf8' })
  }

  const scripts = blocksOf('sh').filter(([, code]) => /^(npx )?tocsmith |\| tocsmith /m.test(code))

  test.each(scripts)('%s succeeds', (_, script) => {
    const { status, stdout } = shell(script.replace(/^npm .*/gm, ''), project)
    expect(status, stdout).toBe(0)
  })

  test.each(blocksOf('console'))('%s shows the real output', (_, session) => {
    const [, script, output] = /^\$ (.*)\n([^]*)/.exec(session)
    const { stdout } = shell(script, {
      'guide.md': guide,
      'README.md': '# Tea\n\nRead [this](docs/guide.md#instal).\n',
      'docs/guide.md': `${guide}\n#### Flags\n`,
    })
    const withoutCount = (text) => text.replace(/of \d+ files/, '')
    expect(withoutCount(stdout)).toBe(withoutCount(output))
  })
})

test('no link in the manual is dead', () => {
  const { status, stdout } = spawnSync(process.execPath, [command, 'check', '--strict', ...pages], {
    cwd: root,
  })
  expect([status, String(stdout)]).toEqual([0, ''])
})
