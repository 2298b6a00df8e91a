// The manual's commands are run as they are written.
import { spawnSync } from 'node:child_process'
import { chmodSync, mkdtempSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { readJson, root } from '../../scripts/workspace.js'
import { scratchFolder, writeFiles } from '../install/scratch.js'
import { blocksIn, blocksOf, pages } from './blocks.js'

const scratch = scratchFolder()
const command = join(root, readJson(join(root, 'package.json')).bin.tocsmith)
writeFiles(scratch, { 'bin/tocsmith': `#!/bin/sh\nexec '${process.execPath}' '${command}' "$@"\n` })
chmodSync(join(scratch, 'bin/tocsmith'), 0o755)

function folderOf(files) {
  const folder = mkdtempSync(join(scratch, 'project-'))
  writeFiles(folder, files)
  return folder
}

function shell(script, cwd) {
  const env = {
    ...process.env,
    NO_COLOR: '1',
    PATH: join(scratch, 'bin') + delimiter + process.env.PATH,
  }
  const text = `exec 2>&1\n${script.replaceAll('npx tocsmith', 'tocsmith')}`
  return spawnSync('bash', ['-e', '-o', 'pipefail', '-c', text], { cwd, env, encoding: 'utf8' })
}

/** A `console` block, with what each of its commands really prints. */
function replay(session, cwd) {
  const lines = session.match(/^\$ .*\n/gm)
  return lines.map((line) => line + shell(line.slice(2), cwd).stdout).join('')
}

const guides = pages.filter((page) => page.startsWith('guides/'))
const reference = pages.filter((page) => !guides.includes(page))

describe.skipIf(process.platform === 'win32')('on the reference pages', () => {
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
    'journal.org.gz': gzipSync('* A\n'),
    'huge.org': '* A\n',
    'notes.txt': '■A\n',
    'rules.json': [{ ext: '.txt', rules: [{ level: 1, format: '^■(.+)$', nameIdx: 1 }] }],
    'page.html': page,
    'site/index.html': page,
    'src/index.ts': 'export function brew() {}\n',
  }

  const scripts = blocksOf(['sh'], reference).filter(({ code }) =>
    /^(npx )?tocsmith |\| tocsmith /m.test(code),
  )

  test.for(scripts)('$place succeeds', ({ code }) => {
    const { status, stdout } = shell(code.replace(/^npm .*/gm, ''), folderOf(project))
    expect(status, stdout).toBe(0)
  })

  test.for(blocksOf(['console'], reference))('$place shows the real output', ({ code }) => {
    const folder = folderOf({
      'guide.md': guide,
      'README.md': '# Tea\n\nRead [this](docs/guide.md#instal).\n',
      'docs/guide.md': `${guide}\n#### Flags\n`,
    })
    const withoutCount = (text) => text.replace(/of \d+ files/, '')
    expect(withoutCount(replay(code, folder))).toBe(withoutCount(code))
  })
})

describe.skipIf(process.platform === 'win32')(
  'followed from top to bottom in a new repository',
  () => {
    test.for(guides.filter((page) => blocksOf(['console'], [page]).length > 0))(
      '%s shows the real output',
      (page) => {
        const folder = folderOf({})
        shell('git init', folder)
        for (const { name, language, code } of blocksIn(page)) {
          if (language === 'console') expect.soft(replay(code, folder)).toBe(code)
          else if (name) writeFiles(folder, { [name]: code })
        }
      },
    )
  },
)
