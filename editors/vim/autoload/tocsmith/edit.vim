" Changes to the outline. The command works on a copy of the text, and the buffer is changed once,
" at the end: a refusal leaves it as it was, and one undo takes back a whole edit.

let s:sort_flags = {'deep': '--deep', 'i': '--ignore-case', 'ignore-case': '--ignore-case',
      \ 'r': '--reverse', 'reverse': '--reverse', 'flip': '--flip', 'shuffle': '--shuffle'}

" Apply `operation` to the nodes on the lines `rows` of the tree.
function! tocsmith#edit#shift(operation, rows) abort
  let outline = s:editable()
  let indexes = s:siblings(outline, a:rows)
  " In this order, no step moves a node that is still to come.
  if a:operation !=# 'up' && a:operation !=# 'demote'
    call reverse(indexes)
  endif
  let [nodes, lines, warnings] = [outline.nodes, tocsmith#outline#lines(outline), []]
  for index in indexes
    if index != indexes[0]
      let nodes = tocsmith#outline#read(outline, lines)
    endif
    let result = s:ask(outline, [], [a:operation, tocsmith#outline#name(nodes[index])], lines)
    let [lines, warnings] = [result.lines, warnings + result.warnings]
  endfor
  call s:apply(outline, extend(result, {'warnings': warnings}))
endfunction

function! tocsmith#edit#copy(register, rows) abort
  let lines = s:text(tocsmith#outline#get(), a:rows)
  call setreg(a:register, lines, 'V')
  call tocsmith#say(printf('%d line%s yanked', len(lines), len(lines) == 1 ? '' : 's'))
endfunction

function! tocsmith#edit#cut(register, rows) abort
  let lines = s:text(s:editable(), a:rows)
  call tocsmith#edit#shift('delete', a:rows)
  call setreg(a:register, lines, 'V')
endfunction

function! tocsmith#edit#paste(register) abort
  let outline = s:editable()
  let lines = getreg(a:register, 1, 1)
  if match(lines, '\S') < 0
    throw 'tocsmith: nothing to paste; yank a section with yy first'
  endif
  let file = tempname()
  call writefile(map(lines, 'iconv(v:val, &encoding, "utf-8")'), file, 'S')
  try
    call s:edit(outline, ['--from=' . file] + s:position(outline, 'after'), ['insert'])
  finally
    call delete(file)
  endtry
endfunction

function! tocsmith#edit#add(side) abort
  let outline = s:editable()
  let position = s:position(outline, a:side)
  let title = input('New section: ')
  if title =~# '\S'
    call s:edit(outline, ['--to=' . title] + position, ['insert'])
  endif
endfunction

function! tocsmith#edit#rename() abort
  let outline = s:editable()
  let node = outline.nodes[s:siblings(outline, [line('.'), line('.')])[0]]
  let name = tocsmith#outline#name(node)
  " The title is offered as the file has it, so that its markup survives a change of one word.
  let job = tocsmith#command#run(outline, ['section'], ['-', name], tocsmith#outline#lines(outline))
  let written = get(tocsmith#command#result(job), 'markup', node.title)
  " input() types its default text, and would obey a control character in it.
  let shown = substitute(written, '[\x01-\x1f\x7f-\x9f]', '', 'g')
  let title = input('Title: ', shown)
  if title =~# '\S' && title !=# shown
    call s:edit(outline, ['--markup', '--to=' . title], ['rename', name])
  endif
endfunction

" Sort the current node and its siblings.
function! tocsmith#edit#sort(words) abort
  for word in filter(copy(a:words), '!has_key(s:sort_flags, v:val)')
    throw 'tocsmith: cannot sort by "' . word . '"; choose from: ' . tr(tocsmith#edit#sort_words(), "\n", ' ')
  endfor
  let outline = s:editable()
  let parent = outline.nodes[tocsmith#outline#current(outline)].parent
  let operands = ['sort'] + (parent > 0 ? [tocsmith#outline#name(outline.nodes[parent])] : [])
  call s:edit(outline, map(copy(a:words), 's:sort_flags[v:val]'), operands)
endfunction

function! tocsmith#edit#sort_words(...) abort
  return "deep\nflip\nignore-case\nreverse\nshuffle"
endfunction

" `command` is undo or redo, for the document.
function! tocsmith#edit#history(command, count) abort
  let outline = s:editable()
  let row = line('.')
  call win_execute(tocsmith#tree#body_window(outline), repeat([a:command], a:count))
  call tocsmith#outline#refresh(outline)
  " Vim puts the document's cursor on the first change, which is often in the table of contents.
  call cursor(row, 1)
  call tocsmith#move#show()
endfunction

function! s:editable() abort
  let outline = tocsmith#outline#get()
  if !getbufvar(outline.body, '&modifiable') || getbufvar(outline.body, '&readonly')
    throw 'tocsmith: the document is read-only'
  endif
  return outline
endfunction

" The indexes of the outermost nodes on the lines `rows`.
function! s:siblings(outline, rows) abort
  let nodes = a:outline.nodes
  let indexes = range(tocsmith#outline#on_row(a:rows[0]), min([a:rows[1], len(nodes)]) - 1)
  if get(indexes, 0) == 0
    throw 'tocsmith: put the cursor on a section first'
  endif
  let first = nodes[indexes[0]]
  call filter(indexes, 'nodes[v:val].depth <= first.depth')
  if nodes[indexes[-1]].parent != first.parent
    throw 'tocsmith: select sections that have the same parent'
  endif
  return indexes
endfunction

function! s:text(outline, rows) abort
  let lines = []
  for index in s:siblings(a:outline, a:rows)
    let lines += getbufline(a:outline.body, a:outline.nodes[index].start, a:outline.nodes[index].end)
  endfor
  return lines
endfunction

" The flag that puts something after the current node, or under it as its first child.
function! s:position(outline, side) abort
  let index = tocsmith#outline#current(a:outline)
  let next = get(a:outline.nodes, index + 1, {'parent': -1})
  if (a:side ==# 'under' || index == 0) && next.parent == index
    return ['--before=' . tocsmith#outline#name(next)]
  endif
  return index == 0 ? [] : ['--' . a:side . '=' . tocsmith#outline#name(a:outline.nodes[index])]
endfunction

function! s:edit(outline, flags, operands) abort
  call s:apply(a:outline, s:ask(a:outline, a:flags, a:operands, tocsmith#outline#lines(a:outline)))
endfunction

function! s:ask(outline, flags, operands, lines) abort
  let job = tocsmith#command#run(a:outline, ['edit'] + a:flags, ['-'] + a:operands, a:lines)
  let result = tocsmith#command#result(job)
  " They would come back as replacement characters.
  if match(job.err, '^warning: .* invalid bytes') >= 0
    throw 'tocsmith: the document has bytes that are not text; find them with 8g8'
  endif
  let result.lines = split(result.text, "\n", 1)
  if result.lines[-1] ==# ''
    call remove(result.lines, -1)
  endif
  return result
endfunction

function! s:apply(outline, result) abort
  let window = tocsmith#tree#body_window(a:outline)
  " Setting the option starts a new undo step, which in a macro nothing else would.
  call win_execute(window, 'let &l:undolevels = &l:undolevels')
  call tocsmith#buffer#replace(a:outline.body, a:result.lines)
  call tocsmith#outline#refresh(a:outline)
  call win_execute(window, ['call cursor(' . max([get(a:result, 'line'), 1]) . ', 1)', 'normal! zv'])
  call tocsmith#tree#follow(a:outline)
  if bufnr('%') == a:outline.tree && foldclosed('.') > 0 && foldclosed('.') < line('.')
    normal! zv
  endif
  let more = len(a:result.warnings) - 1
  call tocsmith#say(more < 0 ? '' : a:result.warnings[0].message . (more ? printf(' (and %d more)', more) : ''))
endfunction
