// A real editor with the plugin and the built command, run on one file in a scratch folder.
import { spawn } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, test } from 'vitest'
import { bin, ended, project } from '../../../packages/cli/test/project.js'
import { scratchFolder } from '../../../test/install/scratch.js'
import { findProgram, isMissing } from '../../../test/tools.js'

const plugin = join(import.meta.dirname, '..')
const quote = (text) => `'${text.replaceAll("'", "''")}'`

/** Define the tests of `body(it, drive)` once for Vim and once for Neovim. */
export function inEachEditor(body) {
  const command = [
    'sh',
    join(import.meta.dirname, 'once.sh'),
    scratchFolder(),
    process.execPath,
    bin,
  ]
  describe.each(['vim', 'nvim'])('in %s', (name) => {
    const editor = findProgram(name)
    body(test.skipIf(isMissing(name, editor)), (options) => drive(editor, command, options))
  })
}

/**
 * Each step is an Ex command if it starts with a colon, and else keys, written as in a mapping.
 * `:See` records the state of both panes, and `:See EXPRESSION` a value. Resolves to what was seen,
 * with the `folder`, which can be given to a later run.
 */
async function drive(editor, command, { name = 'a.md', text, files, steps, folder }) {
  folder ??= project({ [name]: text, ...files })
  const keys = (step) =>
    `call feedkeys("${step.replace(/["\\]|<(?=[A-Z][\w-]+>)/g, '\\$&')}", 'tx')`
  const script = `
    set nocompatible encoding=utf-8 noswapfile nomore modeline runtimepath^=${plugin}
    filetype plugin on
    syntax on
    let g:tocsmith_command = [${command.map(quote).join(', ')}]
    runtime plugin/tocsmith.vim
    let g:seen = []
    function! Shown()
      let rows = filter(range(2, line('$')), 'index([-1, v:val], foldclosed(v:val)) >= 0')
      return join(map(rows, 'trim(getline(v:val)) . (foldclosed(v:val) > 0 ? "+" : "")'), '|')
    endfunction
    function! Panes()
      let tree = bufnr('tocsmith://tree/')
      return {'in': bufnr('%') == tree ? 'tree' : bufnr('%') == g:body ? 'body' : &buftype,
        \\ 'tree': getbufline(tree, 2, '$'), 'row': tree < 0 ? 0 : line('.', bufwinid(tree)),
        \\ 'text': join(getbufline(g:body, 1, '$'), "\\n") . "\\n", 'line': line('.', bufwinid(g:body)),
        \\ 'shown': tree < 0 ? '' : trim(win_execute(bufwinid(tree), 'echo Shown()')),
        \\ 'message': get(split(execute('messages'), "\\n"), -1, '')}
    endfunction
    command! -nargs=? See call add(g:seen, empty(<q-args>) ? Panes() : eval(<q-args>))
    execute 'edit' fnameescape(${quote(name)})
    let g:body = bufnr('%')
    ${steps.map((step) => (step.startsWith(':') ? step : keys(step))).join('\n')}
    call writefile([json_encode({'seen': g:seen, 'messages': execute('messages')})], 'seen.json')
    qall!`
  writeFileSync(folder.at('steps.vim'), script)
  const mode = editor.endsWith('nvim') ? ['--headless'] : ['--not-a-term', '-T', 'dumb']
  const child = spawn(editor, [...mode, '-u', 'NONE', '-i', 'NONE', '-S', 'steps.vim'], {
    cwd: folder.at('.'),
    env: { PATH: process.env.PATH, HOME: folder.at('.'), LANG: 'C.UTF-8' },
    timeout: 90_000,
  })
  await ended(child)
  const { seen, messages } = JSON.parse(folder.read('seen.json'))
  if (/\bE\d+:/.test(messages)) throw new Error(messages)
  return Object.assign(seen, { folder })
}
