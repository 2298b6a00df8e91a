" Running a node as a script. Nothing runs but on the user's command.

let s:names = {'vim': 'vim', 'viml': 'vim', 'vimscript': 'vim', 'python': 'python', 'python3': 'python', 'py': 'python'}

function! tocsmith#run#languages(...) abort
  return "python\nvim"
endfunction

function! tocsmith#run#node(lang) abort
  if !empty(a:lang) && empty(s:known(a:lang))
    throw 'tocsmith: cannot run "' . a:lang . '"; choose vim or python'
  endif
  let outline = tocsmith#outline#get()
  let node = outline.nodes[tocsmith#outline#current(outline)]
  if node.depth == 0
    throw 'tocsmith: put the cursor on a section first'
  endif
  let job = tocsmith#command#run(outline, ['section'], ['-', tocsmith#outline#name(node)], tocsmith#outline#lines(outline))
  let section = tocsmith#command#result(job)
  let [lang, text] = s:script(section, s:known(a:lang), s:known(getbufvar(outline.body, '&filetype')))
  let lines = s:dedent(split(text, "\n", 1))
  let output = lang ==# 'vim' ? s:run_vim(outline, lines) : s:run_python(outline, lines)
  call s:log(['--- ' . join(section.titles, '/') . ' (' . lang . ') ---'] + output)
endfunction

function! s:known(name) abort
  return get(s:names, tolower(a:name), '')
endfunction

" The language to run, and the text.
function! s:script(section, wanted, filetype) abort
  let blocks = get(a:section, 'code', [])
  let named = map(copy(blocks), 's:known(get(v:val, "lang", ""))')
  let lang = matchstr([a:wanted] + named + [a:filetype], '.')
  if has_key(a:section, 'code') && empty(blocks)
    throw 'tocsmith: this section has no code block'
  elseif empty(lang)
    throw 'tocsmith: say how to run this section: :TocsmithRun vim, or :TocsmithRun python'
  elseif empty(blocks)
    " In a script the heading is code too: a comment, or the first line of a function.
    return [lang, lang ==# a:filetype ? a:section.text : a:section.body]
  endif
  " Beside blocks that name the language, those that name none are most likely their output.
  let chosen = filter(copy(blocks), index(named, lang) >= 0 ? 'named[v:key] ==# lang' : '!has_key(v:val, "lang")')
  if empty(chosen)
    throw 'tocsmith: this section has no ' . lang . ' block'
  endif
  return [lang, join(map(chosen, 'v:val.text'), '')]
endfunction

function! s:dedent(lines) abort
  let shared = min(filter(map(copy(a:lines), 'match(v:val, ''\S'')'), 'v:val >= 0'))
  return map(a:lines, 'v:val[shared :]')
endfunction

function! s:run_vim(outline, lines) abort
  let file = tempname()
  let origin = win_getid()
  call writefile(a:lines, file)
  call win_gotoid(tocsmith#tree#body_window(a:outline))
  try
    return split(execute('call s:source(file)'), "\n")
  finally
    call delete(file)
    call win_gotoid(origin)
  endtry
endfunction

" Caught here, so that what was printed before the error is kept.
function! s:source(file) abort
  try
    execute 'source' fnameescape(a:file)
  catch
    echo 'Error in line ' . matchstr(v:throwpoint, '\d\+$') . ': ' . v:exception
  endtry
endfunction

function! s:run_python(outline, lines) abort
  let python = get(g:, 'tocsmith_python', executable('python3') ? 'python3' : 'python')
  let job = tocsmith#job#start([python, '-X', 'utf8', '-'], a:lines, tocsmith#command#folder(a:outline))
  call tocsmith#job#wait(job)
  return job.out + job.err + (job.status == 0 ? [] : ['Exit code ' . job.status])
endfunction

function! s:log(lines) abort
  let name = 'tocsmith://log'
  let log = bufexists(name) ? bufadd(name) : tocsmith#buffer#scratch(name)
  let earlier = getbufline(log, 1, '$')
  call tocsmith#buffer#show(log, (earlier ==# [''] ? [] : earlier + ['']) + a:lines)
  if bufwinid(log) < 0
    let origin = win_getid()
    botright 3split
    execute 'silent keepalt buffer' log
    setlocal winfixheight wrap nonumber norelativenumber nofoldenable nospell filetype=tocsmithlog
    let &l:statusline = ' Log%=q to close '
    nnoremap <buffer> <silent> <nowait> q :close<CR>
    call win_gotoid(origin)
  endif
  " It grows with its text, up to a point.
  let height = max([winheight(bufwinid(log)), min([line('$', bufwinid(log)), 10])])
  call win_execute(bufwinid(log), ['resize ' . height, 'normal! Gzb'])
endfunction
