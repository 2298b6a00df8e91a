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

function! tocsmith#move#leave() abort
  call win_gotoid(tocsmith#tree#body_window(tocsmith#outline#get()))
endfunction

function! tocsmith#move#jump() abort
  call tocsmith#move#show()
  call tocsmith#move#leave()
endfunction

" Select the lines of the current node in the document.
function! tocsmith#move#select() abort
  let node = tocsmith#outline#get().nodes[s:index()]
  call tocsmith#move#jump()
  execute printf('normal! %dGV%dG', node.start, get(node, 'end', line('$')))
endfunction

function! tocsmith#move#browse(motion) abort
  execute 'silent! normal!' a:motion
  call tocsmith#move#show()
endfunction

function! tocsmith#move#fold() abort
  if foldclosed('.') > 0
    normal! zo
  elseif s:has_children()
    normal! zc
  endif
endfunction

function! tocsmith#move#parent() abort
  call cursor(max([tocsmith#outline#get().nodes[s:index()].parent, 0]) + 1, 1)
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
  call cursor(s:index() + 1, 1)
  if s:has_children() || line('.') == 1
    normal! zv
    call tocsmith#move#browse('j')
  endif
endfunction

" Go `steps` siblings down or up, or as far as there are any.
function! tocsmith#move#sibling(steps) abort
  let nodes = tocsmith#outline#get().nodes
  let index = s:index()
  let siblings = filter(range(len(nodes)), 'nodes[v:val].parent == nodes[index].parent')
  call cursor(get(siblings, max([index(siblings, index) + a:steps, 0]), siblings[-1]) + 1, 1)
endfunction

function! s:index() abort
  return tocsmith#outline#current(b:tocsmith)
endfunction

function! s:has_children() abort
  return line('.') > 1 && indent(line('.') + 1) > indent('.')
endfunction
