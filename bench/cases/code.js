// The code formats beside Skyliner's regular expressions, as two warm functions, and beside Universal
// Ctags' native parsers, as two whole processes that each read all the files of a language.
import { readFileSync } from 'node:fs'
import Skyliner from 'skyliner'
import { outline } from 'tocsmith'
import { codeFiles, codeLanguages, ctagsNames } from '../code-corpus.js'
import { sizeOf } from '../corpus.js'
import { compare } from '../measure.js'
import { node, run, tocsmith } from '../process.js'

const unknownToSkyliner = ['java', 'python', 'ruby', 'typescript']
const skyliner = new Skyliner()

for (const lang of codeLanguages) {
  const files = codeFiles(lang, 25)
  const paths = files.map(({ path }) => path)
  const options = { bytes: sizeOf(files), rounds: 3, warmUp: 1 }
  const each = (read) => async () => {
    for (const path of paths) await read(readFileSync(path, 'utf8'))
  }
  if (!unknownToSkyliner.includes(lang)) {
    const functions = {
      'outline()': each((source) => outline(source, { lang })),
      Skyliner: each((source) => skyliner.outline(lang, source)),
    }
    await compare(`${lang}: ${files.length} files, by functions`, functions, options)
  }
  if (ctagsNames[lang]) {
    const flags = ['--sort=no', `--language-force=${ctagsNames[lang]}`, '-f', '-']
    const processes = {
      tocsmith: () => node([tocsmith, '--lang', lang, '--format', 'ndjson', ...paths]),
      'Universal Ctags': () => run(['ctags', ...flags, ...paths]),
    }
    await compare(`${lang}: ${files.length} files, by processes`, processes, options)
  }
}
