// A real editor with the plugin and the built command, run on one file in a scratch folder.
import { spawn } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bin, ended, project } from '../../../packages/cli/test/project.js'

const plugin = join(import.meta.dirname, '..')
const quote = (text) => `'${text.replaceAll("'", "''")}'`

/**
 * Each step is an Ex command if it starts with a colon, and else keys, written as in a mapping.
 * `:See` records the state of both panes, and `:See EXPRESSION` a value. Resolves to what was seen.
 */
export async function drive(editor, { name = 'a.md', text, files, steps }) {
  const folder = project({ [name]: text, ...files })
  const keys = (step) =>
    `call feedkeys("${step.replace(/["\\]|<(?=[A-Z][\w-]+>)/g, '\\$&')}", 'tx')`
  const script = `
    set nocompatible encoding=utf-8 noswapfile nomore modeline runtimepath^=${plugin}
    filetype plugin on
    syntax on
    let g:tocsmith_command = [${quote(process.execPath)}, ${quote(bin)}]
    runtime plugin/tocsmith.vim
    let g:seen = []
    function! Panes()
      let tree = bufnr('tocsmith://tree/')
      return {'in': bufnr('%') == tree ? 'tree' : bufnr('%') == g:body ? 'body' : &buftype,
        \\ 'tree': getbufline(tree, 2, '$'), 'row': tree < 0 ? 0 : line('.', bufwinid(tree)),
        \\ 'text': join(getbufline(g:body, 1, '$'), "\\n") . "\\n", 'line': line('.', bufwinid(g:body)),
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
