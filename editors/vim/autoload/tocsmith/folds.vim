" The folds of the tree. These functions run in its window, and take and give lines of the tree.

" Folds come from the text alone: the first column is for the mark, and the rest is indent.
function! tocsmith#folds#level(row) abort
  let depth = matchend(getline(a:row), '^. *') / 2
  return a:row == 1 ? 0 : matchend(getline(a:row + 1), '^. *') / 2 > depth ? '>' . depth : depth - 1
endfunction

function! tocsmith#folds#text() abort
  let title = substitute(getline(v:foldstart), '^x\=\zs ', '+', '')
  return title . ' (' . (v:foldend - v:foldstart) . ')' . repeat(' ', winwidth(0))
endfunction

function! tocsmith#folds#has_children(row) abort
  return tocsmith#folds#level(a:row) =~# '>'
endfunction

" The closed nodes, also those that are hidden in another.
function! tocsmith#folds#closed() abort
  let rows = s:open_all()
  call s:close(rows)
  return rows
endfunction

" Close the nodes on `rows`, and open all others.
function! tocsmith#folds#set(rows) abort
  let view = winsaveview()
  " While text is being typed, Neovim leaves the folds of a changed buffer as they were.
  if mode() =~# '^[iR]'
    normal! zX
  endif
  call s:open_all()
  call s:close(filter(copy(a:rows), 'tocsmith#folds#has_children(v:val)'))
  call winrestview(view)
endfunction

" Close those of the nodes from `first` to `last` that are in `rows`, and open the others.
function! tocsmith#folds#set_between(first, last, rows) abort
  call tocsmith#folds#set(filter(tocsmith#folds#closed(), 'v:val < a:first || v:val > a:last') + a:rows)
endfunction

" Open what hides the node on `row`, and not the node itself.
function! tocsmith#folds#reveal(row) abort
  while foldclosed(a:row) > 0 && foldclosed(a:row) < a:row
    execute foldclosed(a:row) 'foldopen'
  endwhile
endfunction

function! tocsmith#folds#toggle() abort
  if foldclosed('.') > 0
    normal! zo
  elseif tocsmith#folds#has_children(line('.'))
    normal! zc
  endif
endfunction

" Open or close all that is on `rows` and below them. With no rows, the current node's siblings.
function! tocsmith#folds#all(action, rows) abort
  let outline = tocsmith#outline#get()
  let index = tocsmith#outline#current(outline)
  if empty(a:rows)
    let parent = max([outline.nodes[index].parent, 0])
    let [first, last] = [parent + 2, tocsmith#outline#last_below(outline.nodes, parent) + 1]
  else
    let [first, last] = map(tocsmith#outline#branches(outline, a:rows), 'v:val + 1')
  endif
  call tocsmith#folds#set_between(first, last, a:action ==# 'close' ? range(first, last) : [])
  call cursor(index + 1, 1)
endfunction

" Returns the nodes that were closed. Vim tells of a fold only once those around it are open.
function! s:open_all() abort
  let rows = []
  for row in range(2, line('$'))
    if foldclosed(row) == row
      call add(rows, row)
      execute row 'foldopen'
    endif
  endfor
  return rows
endfunction

" Children first: on a line in a closed fold, :foldclose would close the fold around that one.
function! s:close(rows) abort
  for row in reverse(sort(copy(a:rows), 'n'))
    execute row 'foldclose'
  endfor
endfunction
