" The tree pane: its buffer, its window, and how it keeps up with the document.

function! tocsmith#tree#open(lang) abort
  let outline = tocsmith#outline#get(a:lang)
  let created = !bufexists(outline.tree)
  if created
    let outline.tree = tocsmith#buffer#scratch('tocsmith://tree/' . outline.body)
    call setbufvar(outline.tree, 'tocsmith', outline)
    call tocsmith#tree#draw(outline, [])
  endif
  if !win_gotoid(bufwinid(outline.tree))
    execute s:on_right() ? 'rightbelow' : 'leftabove' get(g:, 'tocsmith_width', 32) 'vsplit'
    execute 'silent keepalt buffer' outline.tree
    call s:set_up_window()
  endif
  if created
    call tocsmith#keys#map()
    call s:listen(outline)
    " Last, so that a user's FileType settings win.
    setlocal filetype=tocsmith
  endif
  call tocsmith#tree#follow(outline)
  if created
    call s:start(outline)
  endif
endfunction

" A new tree has the saved folding. A document's first tree also goes to the startup node.
function! s:start(outline) abort
  if !empty(tocsmith#marks#having(a:outline, 'o'))
    call tocsmith#marks#restore_folding([1, 1])
    call tocsmith#folds#reveal(line('.'))
  endif
  if !has_key(a:outline, 'started') && !empty(tocsmith#marks#having(a:outline, '='))
    call tocsmith#marks#go_to_startup()
  endif
  let a:outline.started = 1
endfunction

function! tocsmith#tree#toggle(lang) abort
  if exists('b:tocsmith') && bufwinid(b:tocsmith.tree) > 0
    call tocsmith#tree#close(b:tocsmith)
  else
    call tocsmith#tree#open(a:lang)
  endif
endfunction

function! tocsmith#tree#close(outline) abort
  if bufnr('%') == a:outline.tree
    call win_gotoid(bufwinid(a:outline.body))
  endif
  if bufexists(a:outline.tree)
    execute 'silent bwipeout' a:outline.tree
  endif
endfunction

" The window of the document in this tab page, which is opened if there is none.
function! tocsmith#tree#body_window(outline) abort
  for number in [winnr(), winnr('#'), bufwinnr(a:outline.body)]
    if number > 0 && winbufnr(number) == a:outline.body
      return win_getid(number)
    endif
  endfor
  let tree = win_getid()
  execute s:on_right() ? 'leftabove' : 'rightbelow' 'vsplit'
  execute 'silent buffer' a:outline.body
  let window = win_getid()
  noautocmd call win_gotoid(tree)
  execute 'vertical resize' get(g:, 'tocsmith_width', 32)
  return window
endfunction

" `origins` tells which index each node had in the tree that is shown, so that it stays closed.
function! tocsmith#tree#draw(outline, origins) abort
  if !bufloaded(a:outline.tree)
    return
  endif
  let name = strtrans(fnamemodify(bufname(a:outline.body), ':t'))
  let lines = map(copy(a:outline.nodes), {_, node ->
        \ (node.marks =~# 'x' ? 'x' : ' ') . repeat(' ', 2 * node.depth - 1) . (empty(node.title) ? '(untitled)' : node.title)})
  let lines[0] = (empty(name) ? '[No Name]' : name) . (empty(a:outline.lang) ? '' : ' (' . a:outline.lang . ')')
  if lines ==# getbufline(a:outline.tree, 1, '$')
    return
  endif
  let closed = {}
  for window in win_findbuf(a:outline.tree)
    call win_execute(window, 'let closed[window] = tocsmith#folds#closed()')
  endfor
  call tocsmith#buffer#show(a:outline.tree, lines)
  for [window, rows] in items(closed)
    call filter(map(rows, 'index(a:origins, v:val - 1) + 1'), 'v:val > 0')
    call win_execute(str2nr(window), 'call tocsmith#folds#set(rows)')
  endfor
endfunction

" Mark the node that holds the document's cursor, and put the tree's cursor on it.
function! tocsmith#tree#follow(outline) abort
  let tree = bufwinid(a:outline.tree)
  if tree > 0 && bufwinid(a:outline.body) > 0
    let index = tocsmith#outline#at(a:outline.nodes, line('.', tocsmith#tree#body_window(a:outline)))
    call win_execute(tree, 'call tocsmith#tree#mark(' . index . ')')
  endif
endfunction

function! tocsmith#tree#mark(index) abort
  call s:unmark(win_getid())
  call matchadd('TocsmithCurrent', '\%' . (a:index + 1) . 'l\%(^x \)\@!\S.*', -1)
  call cursor(a:index + 1, 1)
  " Unlike cursor(), this scrolls a window that is not the one being typed in.
  call winline()
endfunction

" A match belongs to the window, and would outlive the tree in it.
function! s:unmark(window) abort
  for match in filter(getmatches(a:window), 'v:val.group ==# "TocsmithCurrent"')
    call matchdelete(match.id, a:window)
  endfor
endfunction

function! s:on_right() abort
  return get(g:, 'tocsmith_side', 'left') ==# 'right'
endfunction

function! s:set_up_window() abort
  highlight default link TocsmithCurrent Visual
  setlocal winfixwidth nowrap nonumber norelativenumber nolist nospell nodiff noscrollbind nocursorbind
  setlocal signcolumn=no colorcolumn= foldcolumn=0 foldenable foldlevel=999 foldminlines=1
  setlocal foldmethod=expr foldexpr=tocsmith#folds#level(v:lnum) foldtext=tocsmith#folds#text()
  let &l:statusline = ' Outline%=g? for help '
endfunction

function! s:listen(outline) abort
  let [body, tree] = ['<buffer=' . a:outline.body . '>', '<buffer=' . a:outline.tree . '>']
  augroup tocsmith
    execute 'autocmd! *' body
    execute 'autocmd CursorMoved,BufEnter' body 'call s:with_outline("tree#follow")'
    execute 'autocmd TextChanged,TextChangedI,BufEnter' body 'call s:with_outline("outline#refresh_soon")'
    execute 'autocmd BufWritePost' body 'call s:with_outline("marks#keep")'
    execute 'autocmd QuitPre' body '++nested call s:with_outline("tree#quit")'
    execute 'autocmd BufDelete,BufWipeout' body 'call s:lose_body(' . a:outline.tree . ')'
    execute 'autocmd BufEnter' tree 'call s:with_outline("tree#enter")'
    execute 'autocmd BufWinLeave' tree 'call map(win_findbuf(' . a:outline.tree . '), "s:unmark(v:val)")'
    execute 'autocmd BufWipeout' tree 'call s:stop_listening(' . a:outline.body . ')'
  augroup END
endfunction

" :bdelete clears a buffer's variables, and keeps its autocommands.
function! s:with_outline(action) abort
  if exists('b:tocsmith')
    call tocsmith#do(a:action, b:tocsmith)
  endif
endfunction

function! tocsmith#tree#enter(outline) abort
  if bufloaded(a:outline.body) && a:outline.tick != getbufvar(a:outline.body, 'changedtick')
    call tocsmith#outline#refresh(a:outline)
    call tocsmith#tree#follow(a:outline)
  endif
endfunction

" So that :q does not leave a tree behind with nothing beside it.
function! tocsmith#tree#quit(outline) abort
  if len(win_findbuf(a:outline.body)) == 1
    call tocsmith#tree#close(a:outline)
  endif
endfunction

" No buffer can be wiped out while another is being deleted. :file and :saveas send the same events
" for the old name, and the document lives on.
function! s:lose_body(tree) abort
  let outline = getbufvar(a:tree, 'tocsmith', {})
  if !empty(outline)
    call timer_start(0, {-> getbufvar(outline.body, 'tocsmith') is outline ? 0 : tocsmith#tree#close(outline)})
  endif
endfunction

function! s:stop_listening(body) abort
  if bufexists(a:body)
    execute 'autocmd! tocsmith * <buffer=' . a:body . '>'
  endif
endfunction
