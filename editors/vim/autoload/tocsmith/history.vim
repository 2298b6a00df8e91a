" Changes to the document as undo steps, and where the tree's cursor belongs when one is undone.

function! tocsmith#history#check_writable(outline) abort
  if !getbufvar(a:outline.body, '&modifiable') || getbufvar(a:outline.body, '&readonly')
    throw 'tocsmith: the document is read-only'
  endif
endfunction

" Make the document hold `lines`, in an undo step of its own. The step is about the node at `index`,
" which is afterwards the one that holds `line`; with 0, wherever it has gone. Returns its new index.
function! tocsmith#history#change(outline, lines, index, line) abort
  let window = tocsmith#tree#body_window(a:outline)
  let [step, path] = [s:step(window), a:outline.nodes[a:index].path]
  " Setting the option starts a new undo step, which in a macro nothing else would.
  call win_execute(window, 'let &l:undolevels = &l:undolevels')
  call tocsmith#buffer#replace(a:outline.body, a:lines)
  call win_execute(window, 'let &l:undolevels = &l:undolevels')
  call tocsmith#outline#refresh(a:outline)
  let after = a:line ? tocsmith#outline#at(a:outline.nodes, a:line) : max([index(a:outline.origins, a:index), 0])
  if s:step(window) != step
    let a:outline.steps[s:step(window)] = {'undo': [a:index, path], 'redo': [after, a:outline.nodes[after].path]}
  endif
  return after
endfunction

" `command` is undo or redo, for the document. The cursor goes to the section that the step was
" about. After a step that was typed in the document, it stays on its section.
function! tocsmith#history#travel(command, count) abort
  let outline = tocsmith#outline#get()
  call tocsmith#history#check_writable(outline)
  let window = tocsmith#tree#body_window(outline)
  let [row, step] = [tocsmith#outline#current(outline) + 1, -1]
  for _ in range(a:count)
    let before = s:step(window)
    call win_execute(window, a:command)
    if s:step(window) != before
      let step = a:command ==# 'undo' ? before : s:step(window)
    endif
  endfor
  if step < 0
    return tocsmith#say(a:command ==# 'undo' ? 'Already at oldest change' : 'Already at newest change')
  endif
  call tocsmith#outline#refresh(outline)
  let [index, path] = get(get(outline.steps, step, {}), a:command, [0, ''])
  " A reload of the file can start the numbers of the steps anew.
  if get(outline.nodes, index, {'path': "\n"}).path !=# path
    let index = index(outline.origins, row - 1)
  endif
  call tocsmith#move#to(index < 0 ? min([row, len(outline.nodes)]) - 1 : index)
endfunction

" The number of the undo step that made the text what it is.
function! s:step(window) abort
  return str2nr(trim(win_execute(a:window, 'echo changenr()')))
endfunction
