" Moving about in the tree, and from the tree to the document.

" Show the current node in the document, and stay in the tree.
function! tocsmith#move#show() abort
  let outline = tocsmith#outline#get()
  let index = s:index()
  let node = outline.nodes[index]
  let column = tocsmith#outline#byte_column(outline, node.line, node.column)
  call win_execute(tocsmith#tree#body_window(outline), ["normal! m'", printf('call cursor(%d, 1)', node.start),
        \ 'normal! zvzt', printf('call cursor(%d, %d)', node.line, column)])
  call tocsmith#tree#mark(index)
endfunction

" Show the node at `index`, which may be hidden in a fold.
function! tocsmith#move#to(index) abort
  call tocsmith#folds#reveal(a:index + 1)
  call cursor(a:index + 1, 1)
  call tocsmith#move#show()
endfunction

function! tocsmith#move#leave() abort
  call win_gotoid(tocsmith#tree#body_window(tocsmith#outline#get()))
endfunction

function! tocsmith#move#jump() abort
  call tocsmith#move#show()
  call tocsmith#move#leave()
endfunction

" Go to the last line of the current node's own text, before any subsection.
function! tocsmith#move#jump_to_end() abort
  let [nodes, index] = [tocsmith#outline#get().nodes, s:index()]
  call tocsmith#move#jump()
  let next = get(nodes, index + 1, {'start': line('$') + 1})
  call cursor(max([min([next.start - 1, get(nodes[index], 'end', line('$'))]), nodes[index].line]), 1)
  normal! zv^
endfunction

" Select in the document the lines of the nodes on the lines `rows` of the tree.
function! tocsmith#move#select(rows) abort
  let outline = tocsmith#outline#get()
  let [first, last] = tocsmith#outline#branches(outline, a:rows)
  call tocsmith#move#to(first)
  call tocsmith#move#leave()
  let end = max(map(outline.nodes[first : last], 'get(v:val, "end", line("$"))'))
  execute printf('normal! %dGV%dG', outline.nodes[first].start, end)
endfunction

function! tocsmith#move#browse(motion) abort
  execute 'silent! normal!' a:motion
  call tocsmith#move#show()
endfunction

function! tocsmith#move#parent() abort
  call cursor(max([tocsmith#outline#get().nodes[s:index()].parent, 0]) + 1, 1)
endfunction

function! tocsmith#move#close_parent() abort
  if tocsmith#outline#get().nodes[s:index()].parent > 0
    call tocsmith#move#parent()
    normal! zc
  endif
endfunction

function! tocsmith#move#child() abort
  call cursor(s:index() + 1, 1)
  if s:has_children() || line('.') == 1
    normal! zv
    call cursor(line('.') + 1, 1)
  endif
endfunction

" Close the current node; if it is closed or has no children, go to its parent.
function! tocsmith#move#outward() abort
  if foldclosed('.') < 0 && s:has_children()
    normal! zc
  else
    call tocsmith#move#parent()
  endif
  call tocsmith#move#show()
endfunction

function! tocsmith#move#inward() abort
  call tocsmith#move#child()
  call tocsmith#move#show()
endfunction

" Go `steps` siblings down or up, or as far as there are any.
function! tocsmith#move#sibling(steps) abort
  let nodes = tocsmith#outline#get().nodes
  let index = s:index()
  let siblings = filter(range(len(nodes)), 'nodes[v:val].parent == nodes[index].parent')
  call cursor(get(siblings, max([index(siblings, index) + a:steps, 0]), siblings[-1]) + 1, 1)
endfunction

" The same, for the end of the selection that the cursor is at.
function! tocsmith#move#extend(steps) abort
  normal! gv
  call tocsmith#move#sibling(a:steps)
endfunction

" Echo the title of the current node, which the tree may be too narrow for, or its whole path.
function! tocsmith#move#tell(field) abort
  let node = tocsmith#outline#get().nodes[s:index()]
  echo node.depth ? join(split(node[a:field], "\n"), '/') : getline(1)
endfunction

function! s:index() abort
  return tocsmith#outline#current(b:tocsmith)
endfunction

function! s:has_children() abort
  return tocsmith#folds#has_children(line('.'))
endfunction
