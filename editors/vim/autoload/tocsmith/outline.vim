" An outline is one dictionary, which is b:tocsmith in both the document (`body`) and its `tree`.
" Node N is on line N + 1 of the tree; node 0 stands for the whole document.

let s:max_readings = 8

" The outline of the current buffer, up to date. A `lang` that is given replaces the one it has.
function! tocsmith#outline#get(...) abort
  let lang = a:0 ? a:1 : ''
  let outline = get(b:, 'tocsmith', {'body': bufnr('%'), 'tree': -1, 'tick': -1, 'timer': -1,
        \ 'nodes': [], 'spares': [], 'steps': {}})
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
    let lines = tocsmith#outline#lines(a:outline)
    let digest = s:digest(lines)
    let known = get(filter(copy(a:outline.readings), 'v:val.digest ==# digest'), 0, {})
    let nodes = empty(known) ? s:nodes(tocsmith#job#wait(s:start(a:outline, lines))) : deepcopy(known.nodes)
    " A background refresh may have ended during the wait. A second store would forget where each node came from.
    if a:outline.tick != s:tick(a:outline)
      call s:store(a:outline, nodes)
    endif
  endif
endfunction

" Note that `lines` have `nodes`. The last few texts are known, so an undo waits for no command.
function! tocsmith#outline#remember(outline, lines, nodes) abort
  let a:outline.readings = [{'digest': s:digest(a:lines), 'nodes': a:nodes}] + a:outline.readings[: s:max_readings - 2]
endfunction

" Refresh in the background, once typing has paused.
function! tocsmith#outline#refresh_soon(outline) abort
  call timer_stop(a:outline.timer)
  let a:outline.timer = timer_start(300, function('s:start_refresh', [a:outline]))
endfunction

function! tocsmith#outline#lines(outline) abort
  return getbufline(a:outline.body, 1, '$')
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

" The index of the last node below the one at `index`, or its own if it has no children.
function! tocsmith#outline#last_below(nodes, index) abort
  let last = a:index
  while last + 1 < len(a:nodes) && a:nodes[last + 1].depth > a:nodes[a:index].depth
    let last += 1
  endwhile
  return last
endfunction

" The first and the last index of the nodes on the lines `rows` of the tree, with all below them.
function! tocsmith#outline#branches(outline, rows) abort
  let first = tocsmith#outline#on_row(a:rows[0])
  let last = tocsmith#outline#last_below(a:outline.nodes, first)
  while last + 1 < min([a:rows[1], len(a:outline.nodes)])
    let last = tocsmith#outline#last_below(a:outline.nodes, last + 1)
  endwhile
  return [first, last]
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
      return s:store(extend(extend(a:outline, trial), {'readings': []}), nodes)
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

" `nodes` are those of the document as it is now.
function! s:store(outline, nodes) abort
  let lines = tocsmith#outline#lines(a:outline)
  call tocsmith#pairs#describe(a:nodes, lines)
  if empty(a:outline.nodes)
    let a:outline.nodes = tocsmith#marksfile#read(a:outline)
  endif
  let origins = tocsmith#pairs#find(a:outline.nodes, a:nodes, a:outline.spares)
  call tocsmith#marks#read(a:outline, a:nodes, origins)
  call extend(a:outline, {'tick': s:tick(a:outline), 'nodes': a:nodes, 'origins': origins})
  call tocsmith#outline#remember(a:outline, lines, a:nodes)
  call tocsmith#tree#draw(a:outline, origins)
endfunction

function! s:digest(lines) abort
  return sha256(join(a:lines, "\n"))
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
    call s:store(a:outline, s:nodes(a:job))
    call tocsmith#tree#follow(a:outline)
  endif
endfunction
