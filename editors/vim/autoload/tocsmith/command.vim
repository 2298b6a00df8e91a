" The tocsmith command, run on the text of a buffer and never on its file.

" The command of the package or the checkout that this plugin is in, even if a link leads here.
let s:own = fnamemodify(resolve(expand('<sfile>:p')), ':h:h:h:h:h') . '/dist/cli/bin.js'

" `args` is the subcommand and its flags. The operands go last, where none can pass for a flag.
function! tocsmith#command#start(outline, args, operands, lines, ...) abort
  " The text is UTF-8 whatever the file is, and whatever a <meta charset> in it says.
  let flags = ['--json', '--no-color', '--encoding=utf-8']
  let name = bufname(a:outline.body)
  for [flag, value] in [['lang', a:outline.lang], ['marker', a:outline.marker],
        \ ['stdin-path', fnamemodify(name, ':t')]]
    let flags += empty(value) ? [] : ['--' . flag . '=' . value]
  endfor
  let argv = s:program() + a:args + flags + ['--'] + a:operands
  return call('tocsmith#job#start', [argv, a:lines, tocsmith#command#folder(a:outline)] + a:000)
endfunction

function! tocsmith#command#run(outline, args, operands, lines) abort
  return tocsmith#job#wait(tocsmith#command#start(a:outline, a:args, a:operands, a:lines))
endfunction

" What a job printed, or its error as an exception. A search that finds nothing is no error.
function! tocsmith#command#result(job) abort
  if a:job.status == 0 || (a:job.out ==# ['[]'] && match(a:job.err, '^error: ') < 0)
    try
      return json_decode(join(a:job.out, "\n"))
    catch /^Vim\%((\a\+)\)\=:E/
      throw 'tocsmith: the command printed no JSON; check g:tocsmith_command'
    endtry
  endif
  let message = get(a:job.err, match(a:job.err, '^error: '), 'the command ended with ' . a:job.status)
  throw 'tocsmith: ' . substitute(message, '^error: \%(-: \)\=', '', '')
endfunction

" The file's own folder, so that the configuration of its project applies.
function! tocsmith#command#folder(outline) abort
  let folder = fnamemodify(bufname(a:outline.body), ':p:h')
  return isdirectory(folder) ? folder : getcwd()
endfunction

function! tocsmith#command#languages(...) abort
  try
    let job = tocsmith#job#wait(tocsmith#job#start(s:program() + ['languages', '--json'], [], getcwd()))
    return join(map(tocsmith#command#result(job), 'v:val.name'), "\n")
  catch /^tocsmith: /
    return ''
  endtry
endfunction

function! s:program() abort
  let program = get(g:, 'tocsmith_command', filereadable(s:own) && executable('node') ? ['node', s:own] : 'tocsmith')
  return type(program) == v:t_list ? program : [program]
endfunction
