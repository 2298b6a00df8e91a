" An outline is one dictionary, which is b:tocsmith in both the document (`body`) and its `tree`.
" Node N is on line N + 1 of the tree; node 0 stands for the whole document.

" The outline of the current buffer, up to date. A `lang` that is given replaces the one it has.
function! tocsmith#outline#get(...) abort
  let lang = a:0 ? a:1 : ''
  let outline = get(b:, 'tocsmith', {'body': bufnr('%'), 'tree': -1, 'tick': -1, 'timer': -1})
  if !bufexists(outline.body)
    throw 'tocsmith: the document of this tree is gone'
  endif
  call bufload(outline.body)
  if !empty(lang) || !has_key(outline, 'lang') || (bufnr('%') == outline.body && !bufexists(outline.tree))
    call s:choose_language(outline, lang)
    let b:tocsmith = outline
  endif
  call tocsmith#outline#refresh(outline)
  return outline
endfunction

function! tocsmith#outline#refresh(outline) abort
  if a:outline.tick != s:tick(a:outline)
    call s:store(a:outline, s:tick(a:outline), tocsmith#outline#read(a:outline, tocsmith#outline#lines(a:outline)))
  endif
endfunction

" Refresh in the background, once typing has paused.
function! tocsmith#outline#refresh_soon(outline) abort
  call timer_stop(a:outline.timer)
  let a:outline.timer = timer_start(300, function('s:start_refresh', [a:outline]))
endfunction

function! tocsmith#outline#lines(outline) abort
  return getbufline(a:outline.body, 1, '$')
endfunction

" The nodes of `lines`, which need not be in the buffer yet.
function! tocsmith#outline#read(outline, lines) abort
  return s:nodes(tocsmith#job#wait(s:start(a:outline, a:lines)))
endfunction

" The index of the node at the cursor, in either pane.
function! tocsmith#outline#current(outline) abort
  if bufnr('%') != a:outline.tree
    return tocsmith#outline#at(a:outline.nodes, line('.'))
  endif
  return tocsmith#outline#on_row(line('.'))
endfunction

" The index of the node that is seen on a line of the tree. In a closed fold, that is its first.
function! tocsmith#outline#on_row(row) abort
  return (foldclosed(a:row) > 0 ? foldclosed(a:row) : a:row) - 1
endfunction

" The index of the innermost node that holds `line`.
function! tocsmith#outline#at(nodes, line) abort
  let [low, high] = [0, len(a:nodes) - 1]
  while low < high
    let middle = (low + high + 1) / 2
    let [low, high] = a:nodes[middle].start <= a:line ? [middle, high] : [low, middle - 1]
  endwhile
  while low > 0 && a:nodes[low].end < a:line
    let low = a:nodes[low].parent
  endwhile
  return low
endfunction

" What the command calls `node`.
function! tocsmith#outline#name(node) abort
  return printf(':%d:%d', a:node.line, a:node.column)
endfunction

" Vim's column for one of the command's, which counts UTF-16 code units.
function! tocsmith#outline#byte_column(outline, line, column) abort
  let text = get(getbufline(a:outline.body, a:line), 0, '')
  let [units, bytes] = [1, 1]
  for code in str2list(strcharpart(text, 0, a:column - 1))
    if units >= a:column
      break
    endif
    let units += code > 0xffff ? 2 : 1
    let bytes += len(nr2char(code))
  endfor
  return bytes
endfunction

function! s:choose_language(outline, lang) abort
  let window = bufwinid(a:outline.body)
  let marker = split(getwinvar(window, '&foldmarker', '{{{'), ',')[0]
  let lines = tocsmith#outline#lines(a:outline)
  let folded = match(lines, '\C\V' . escape(marker, '\') . '\d') >= 0
  let filetype = matchstr(getbufvar(a:outline.body, '&filetype'), '^[^.]*')
  let given = empty(a:lang) ? getbufvar(a:outline.body, 'tocsmith_lang') : a:lang
  " With no language, the command goes by the name of the file.
  let candidates = !empty(given) ? [given]
        \ : folded && getwinvar(window, '&foldmethod') ==# 'marker' ? ['fmr']
        \ : uniq(['', filetype]) + (folded ? ['fmr'] : [])
  for lang in candidates
    let trial = {'body': a:outline.body, 'lang': lang, 'marker': marker ==# '{{{' ? '' : marker}
    let job = tocsmith#job#wait(s:start(trial, lines))
    if job.status != 2 || !empty(given)
      let nodes = s:nodes(job)
      return s:store(extend(a:outline, trial), s:tick(a:outline), nodes)
    endif
  endfor
  throw 'tocsmith: cannot tell the language; name it, as in :Tocsmith markdown'
endfunction

" A table of contents leaves some headings out, but edits move them all, so the tree must show
" them all. A search for the start of a line finds every section, and its first line.
function! s:start(outline, lines, ...) abort
  return call('tocsmith#command#start', [a:outline, ['grep'], ['^', '-'], a:lines] + a:000)
endfunction

function! s:nodes(job) abort
  let nodes = [{'title': '', 'depth': 0, 'parent': -1, 'line': 1, 'column': 1, 'start': 1}]
  let open = [0]
  for found in filter(tocsmith#command#result(a:job), '!empty(v:val.titles)')
    let depth = len(found.titles)
    let open = open[: depth - 1] + [len(nodes)]
    call add(nodes, {'title': found.titles[-1], 'depth': depth, 'parent': open[-2], 'line': found.line,
          \ 'column': found.column, 'start': get(found, 'match', found).line, 'end': found.endLine})
  endfor
  return nodes
endfunction

function! s:store(outline, tick, nodes) abort
  let [a:outline.tick, a:outline.nodes] = [a:tick, a:nodes]
  call tocsmith#tree#draw(a:outline)
endfunction

function! s:tick(outline) abort
  return getbufvar(a:outline.body, 'changedtick', -1)
endfunction

function! s:start_refresh(outline, timer) abort
  if bufloaded(a:outline.body) && a:outline.tick != s:tick(a:outline)
    let Done = function('s:finish_refresh', [a:outline, s:tick(a:outline), a:outline.lang])
    silent! call s:start(a:outline, tocsmith#outline#lines(a:outline), Done)
  endif
endfunction

" A failure waits until the tree is entered: a message would interrupt the typing.
function! s:finish_refresh(outline, tick, lang, job) abort
  let wanted = a:tick == s:tick(a:outline) && a:tick != a:outline.tick && a:lang ==# a:outline.lang
  if wanted && a:job.status < 2 && empty(a:job.err) && !empty(a:job.out) && empty(getcmdwintype())
    call s:store(a:outline, a:tick, s:nodes(a:job))
    call tocsmith#tree#follow(a:outline)
  endif
endfunction
