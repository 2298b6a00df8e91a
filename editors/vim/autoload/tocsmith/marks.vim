" The `marks` of a node are VOoM's letters, in this order: x for marked, o for open when the folding
" was saved, and = for the startup node. Fold markers hold them in the text, as in {{{2xo=. Other
" languages have no place for them, so they are kept in a file of their own.

let s:letters = '\zsx\=o\=[=]\='

" Give the new `nodes` of an outline their marks. `origins` tells which node each one was.
function! tocsmith#marks#read(outline, nodes, origins) abort
  if s:in_text(a:outline)
    let pattern = s:marker(a:outline) . s:letters
    for node in a:nodes
      let node.marks = node.depth ? matchstr(join(getbufline(a:outline.body, node.line)), pattern) : ''
    endfor
    return
  endif
  let known = a:outline.nodes + a:outline.spares
  call map(copy(a:nodes), 'extend(v:val, {"marks": a:origins[v:key] < 0 ? "" : known[a:origins[v:key]].marks})')
  " A section that is cut gets its marks back with a paste or an undo.
  let a:outline.spares = filter(known, '!empty(v:val.marks) && index(a:origins, v:key) < 0')
endfunction

" The indexes of the nodes that have `letter`.
function! tocsmith#marks#having(outline, letter) abort
  return filter(range(len(a:outline.nodes)), 'stridx(a:outline.nodes[v:val].marks, a:letter) >= 0')
endfunction

function! tocsmith#marks#set(is_marked, rows) abort
  let outline = tocsmith#outline#get()
  " On a closed node, the key is for that node alone. A selection has all that is hidden in it.
  let first = tocsmith#outline#on_row(a:rows[0])
  let indexes = range(max([first, 1]), a:rows[0] == a:rows[1] ? first : a:rows[1] - 1)
  if empty(indexes)
    throw 'tocsmith: put the cursor on a section first'
  endif
  call s:write(outline, 'x', indexes, a:is_marked ? indexes : [])
endfunction

" Show the marked node `steps` further down or up, going round at the ends.
function! tocsmith#marks#next(steps) abort
  let outline = tocsmith#outline#get()
  let marked = tocsmith#marks#having(outline, 'x')
  if empty(marked)
    throw 'tocsmith: no section is marked'
  endif
  let index = tocsmith#outline#current(outline)
  let ahead = filter(copy(marked), 'v:val > index') + filter(copy(marked), 'v:val < index')
  let round = (a:steps > 0 ? ahead : reverse(ahead)) + filter(marked, 'v:val == index')
  call tocsmith#move#to(round[(abs(a:steps) - 1) % len(round)])
endfunction

" On the first line of the tree, this leaves no startup node.
function! tocsmith#marks#set_startup() abort
  let outline = tocsmith#outline#get()
  let index = tocsmith#outline#current(outline)
  for spare in outline.spares
    let spare.marks = substitute(spare.marks, '=', '', '')
  endfor
  call s:write(outline, '=', range(len(outline.nodes)), index ? [index] : [])
  call tocsmith#say(index ? 'The tree will open at ' . outline.nodes[index].title : 'No startup section')
endfunction

function! tocsmith#marks#go_to_startup() abort
  let found = tocsmith#marks#having(tocsmith#outline#get(), '=')
  if empty(found)
    throw 'tocsmith: there is no startup section'
  endif
  call tocsmith#move#to(found[-1])
  if len(found) > 1
    call tocsmith#say(printf('The last of %d startup sections', len(found)))
  endif
endfunction

" Both of these take the nodes on `rows`, and all below them.
function! tocsmith#marks#save_folding(rows) abort
  let outline = tocsmith#outline#get()
  let parents = filter(s:branches(outline, a:rows), 'tocsmith#folds#has_children(v:val + 1)')
  let closed = s:as_set(tocsmith#folds#closed())
  let open = filter(copy(parents), '!has_key(closed, v:val + 1)')
  " The document's own node shows that there is a saved folding, even one with nothing open.
  let root = s:in_text(outline) ? [] : [0]
  call s:write(outline, 'o', root + parents, root + open)
  call tocsmith#say('Folding saved')
endfunction

function! tocsmith#marks#restore_folding(rows) abort
  let outline = tocsmith#outline#get()
  let rows = map(s:branches(outline, a:rows), 'v:val + 1')
  if !empty(rows)
    call tocsmith#folds#set_between(rows[0], rows[-1], filter(copy(rows), 'outline.nodes[v:val - 1].marks !~# "o"'))
  endif
endfunction

" Bring the file of marks up to date, if the document has one.
function! tocsmith#marks#keep(outline) abort
  if !s:in_text(a:outline) && !empty(filter(copy(a:outline.nodes), '!empty(v:val.marks)'))
    call tocsmith#outline#refresh(a:outline)
    call tocsmith#marksfile#write(a:outline)
  endif
endfunction

" The indexes of the sections on `rows`, and of those below them.
function! s:branches(outline, rows) abort
  let [first, last] = tocsmith#outline#branches(a:outline, a:rows)
  return range(max([first, 1]), last)
endfunction

" Of the nodes at `indexes`, give `letter` to the `chosen` ones, and take it from the others.
function! s:write(outline, letter, indexes, chosen) abort
  let chosen = s:as_set(a:chosen)
  let changes = []
  for index in a:indexes
    let node = a:outline.nodes[index]
    let marks = join(filter(['x', 'o', '='], 'v:val ==# a:letter ? has_key(chosen, index) : stridx(node.marks, v:val) >= 0'), '')
    if marks !=# node.marks
      call add(changes, [node, marks])
    endif
  endfor
  if empty(changes)
    return
  elseif s:in_text(a:outline)
    return s:write_in_text(a:outline, changes)
  endif
  for [node, marks] in changes
    let node.marks = marks
  endfor
  call tocsmith#tree#draw(a:outline, range(len(a:outline.nodes)))
  call tocsmith#marksfile#write(a:outline)
endfunction

function! s:write_in_text(outline, changes) abort
  call tocsmith#history#check_writable(a:outline)
  let lines = tocsmith#outline#lines(a:outline)
  let marker = s:marker(a:outline)
  for [node, marks] in a:changes
    let line = substitute(lines[node.line - 1], marker . s:letters, marks, '')
    " A stray letter goes too if it would now be read as a mark: {{{1xx less one x is still marked.
    if matchstr(line, marker . s:letters) !=# marks
      let line = substitute(line, marker . '\zs[xo=]*', marks, '')
    endif
    let lines[node.line - 1] = line
  endfor
  " No heading has moved, so the command need not read the text again.
  call tocsmith#outline#remember(a:outline, lines, a:outline.nodes)
  call tocsmith#history#change(a:outline, lines, tocsmith#outline#current(a:outline), 0)
endfunction

function! s:in_text(outline) abort
  return a:outline.lang =~? '^fmr[12]\=$'
endfunction

" A pattern for the first fold marker that has a level.
function! s:marker(outline) abort
  return '\C\V' . escape(empty(a:outline.marker) ? '{{{' : a:outline.marker, '\') . '\m0*[1-9]\d*'
endfunction

function! s:as_set(numbers) abort
  let set = {}
  for number in a:numbers
    let set[number] = 1
  endfor
  return set
endfunction
