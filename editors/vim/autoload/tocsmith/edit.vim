" Changes to the outline. The command works on a copy of the text, and the buffer is changed once,
" at the end: a refusal leaves it as it was, and one undo takes back a whole edit.

let s:sort_flags = {'deep': '--deep', 'i': '--ignore-case', 'ignore-case': '--ignore-case',
      \ 'r': '--reverse', 'reverse': '--reverse', 'flip': '--flip', 'shuffle': '--shuffle'}

" Apply `operation` to the nodes on the lines `rows` of the tree. Returns the warnings.
function! tocsmith#edit#shift(operation, rows) abort
  let outline = s:editable()
  let indexes = s:siblings(outline, a:rows)
  let name = tocsmith#outline#name(outline.nodes[indexes[0]])
  let result = s:ask(outline, s:through(outline, indexes), [a:operation, name])
  call s:apply(outline, indexes[0], result)
  return result.warnings
endfunction

" The same for a selection, which stays on its sections, ready for the next key.
function! tocsmith#edit#shift_selection(operation, rows) abort
  let first = tocsmith#outline#on_row(a:rows[0]) + 1
  " The name of the mode would overwrite a warning.
  if empty(tocsmith#edit#shift(a:operation, a:rows))
    execute printf('normal! V%dG', line('.') + a:rows[1] - first)
  endif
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

" Sort the siblings on the lines `range` of either pane. If there are not two, sort them all.
function! tocsmith#edit#sort(words, range) abort
  for word in filter(copy(a:words), '!has_key(s:sort_flags, v:val)')
    throw 'tocsmith: cannot sort by "' . word . '"; choose from: ' . tr(tocsmith#edit#sort_words(), "\n", ' ')
  endfor
  let outline = s:editable()
  let flags = map(copy(a:words), 's:sort_flags[v:val]')
  let indexes = s:in_range(outline, a:range)
  if len(indexes) > 1
    let operands = ['sort', tocsmith#outline#name(outline.nodes[indexes[0]])]
    return s:apply(outline, indexes[0], s:ask(outline, flags + s:through(outline, indexes), operands))
  endif
  let index = get(indexes, 0, tocsmith#outline#current(outline))
  let parent = outline.nodes[index].parent
  let result = s:ask(outline, flags, ['sort'] + (parent > 0 ? [tocsmith#outline#name(outline.nodes[parent])] : []))
  " The command points at the parent, but the cursor is to stay on its section.
  call s:apply(outline, index, extend(result, {'line': 0}))
endfunction

function! tocsmith#edit#sort_words(...) abort
  return "deep\nflip\nignore-case\nreverse\nshuffle"
endfunction

function! s:editable() abort
  let outline = tocsmith#outline#get()
  call tocsmith#history#check_writable(outline)
  return outline
endfunction

" The indexes of the outermost nodes on the lines `rows`.
function! s:siblings(outline, rows) abort
  let first = tocsmith#outline#on_row(a:rows[0])
  if first == 0
    throw 'tocsmith: put the cursor on a section first'
  endif
  return s:outermost(a:outline.nodes, range(first, min([a:rows[1], len(a:outline.nodes)]) - 1))
endfunction

" The same for the range of an Ex command. In the document, it has the headings that are in it.
function! s:in_range(outline, range) abort
  let nodes = a:outline.nodes
  if empty(a:range)
    return []
  endif
  let Line = bufnr('%') == a:outline.tree ? {index -> index + 1} : {index -> nodes[index].line}
  return s:outermost(nodes, filter(range(1, len(nodes) - 1), 'Line(v:val) >= a:range[0] && Line(v:val) <= a:range[1]'))
endfunction

function! s:outermost(nodes, indexes) abort
  let outermost = filter(copy(a:indexes), 'a:nodes[v:val].depth <= a:nodes[a:indexes[0]].depth')
  if len(uniq(map(copy(outermost), 'a:nodes[v:val].parent'))) > 1
    throw 'tocsmith: select sections that have the same parent'
  endif
  return outermost
endfunction

" The flag that makes an edit of the first of the siblings at `indexes` take them all.
function! s:through(outline, indexes) abort
  return len(a:indexes) > 1 ? ['--through=' . tocsmith#outline#name(a:outline.nodes[a:indexes[-1]])] : []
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
  call s:apply(a:outline, tocsmith#outline#current(a:outline), s:ask(a:outline, a:flags, a:operands))
endfunction

function! s:ask(outline, flags, operands) abort
  let job = tocsmith#command#run(a:outline, ['edit'] + a:flags, ['-'] + a:operands, tocsmith#outline#lines(a:outline))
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

" `index` is the node that the edit is about.
function! s:apply(outline, index, result) abort
  let index = tocsmith#history#change(a:outline, a:result.lines, a:index, a:result.line)
  let line = a:result.line ? a:result.line : a:outline.nodes[index].line
  call win_execute(tocsmith#tree#body_window(a:outline), ['call cursor(' . line . ', 1)', 'normal! zv'])
  call tocsmith#tree#follow(a:outline)
  if bufnr('%') == a:outline.tree
    call tocsmith#folds#reveal(line('.'))
  endif
  let more = len(a:result.warnings) - 1
  call tocsmith#say(more < 0 ? '' : a:result.warnings[0].message . (more ? printf(' (and %d more)', more) : ''))
endfunction
