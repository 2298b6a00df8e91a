// The code formats beside Skyliner's regular expressions and Universal Ctags' native parsers.
// Each reads the files from disk. Ctags is one process for all files of a language.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import Skyliner from 'skyliner'
import { outline } from 'tocsmith'
import { codeFiles, codeLanguages, ctagsNames } from '../code-corpus.js'
import { sizeOf } from '../corpus.js'
import { compare } from '../measure.js'

const unknownToSkyliner = ['java', 'python', 'ruby', 'typescript']
const skyliner = new Skyliner()

for (const lang of codeLanguages) {
  const files = codeFiles(lang, 25)
  const paths = files.map(({ path }) => path)
  const each = (read) => async () => {
    for (const path of paths) await read(readFileSync(path, 'utf8'))
  }
  const contenders = { tocsmith: each((source) => outline(source, { lang })) }
  if (!unknownToSkyliner.includes(lang)) {
    contenders.skyliner = each((source) => skyliner.outline(lang, source))
  }
  if (ctagsNames[lang]) {
    const args = ['--sort=no', `--language-force=${ctagsNames[lang]}`, '-f', '-', ...paths]
    contenders['Universal Ctags'] = () => execFileSync('ctags', args, { stdio: 'ignore' })
  }
  const options = { bytes: sizeOf(files), rounds: 3, warmUp: 1 }
  await compare(`${lang}: ${files.length} files`, contenders, options)
}

const command = join(import.meta.dirname, '../../dist/cli/bin.js')
const start = (lang) => {
  const [{ path }] = codeFiles(lang).sort((a, b) => a.contents.length - b.contents.length)
  return () => execFileSync(process.execPath, [command, '--lang', lang, path], { stdio: 'ignore' })
}
await compare(
  'A whole process on one small file',
  Object.fromEntries(
    ['json', 'python', 'typescript', 'cpp', 'sh'].map((lang) => [lang, start(lang)]),
  ),
  { rounds: 3, warmUp: 0 },
)
