" Fill the quickfix list with the sections that satisfy `query`, or that have the word at the cursor.
function! tocsmith#grep#search(query) abort
  let query = empty(a:query) ? s:word_query(expand('<cword>')) : a:query
  let outline = tocsmith#outline#get()
  let has_capitals = substitute(query, '\\.\|\c\<\%(and\|not\)\>', '', 'g') =~# '[[:upper:]]'
  let args = ['grep'] + (&ignorecase && !(&smartcase && has_capitals) ? ['--ignore-case'] : [])
  let job = tocsmith#command#run(outline, args, [query, '-'], tocsmith#outline#lines(outline))
  let items = map(tocsmith#command#result(job), {_, found -> s:item(outline, found)})
  if empty(items)
    throw 'tocsmith: no section matches ' . query
  endif
  call setqflist([], ' ', {'title': ':TocsmithGrep ' . query, 'items': items})
  " The list opens its entries in the window that it was opened from.
  call win_gotoid(tocsmith#tree#body_window(outline))
  execute 'botright copen' min([len(items) + 1, 10])
  setlocal nomodeline
endfunction

function! s:item(outline, found) abort
  let place = get(a:found, 'match', a:found)
  return {'bufnr': a:outline.body, 'lnum': place.line,
        \ 'col': tocsmith#outline#byte_column(a:outline, place.line, place.column),
        \ 'text': empty(a:found.titles) ? '(no section)' : join(a:found.titles, '/')}
endfunction

" JavaScript's \b knows only the letters of ASCII.
function! s:word_query(word) abort
  return (a:word =~# '^\w' ? '\b' : '') . escape(a:word, '\^$.*+?()[]{}|') . (a:word =~# '\w$' ? '\b' : '')
endfunction
