" The file that holds the marks of a document whose text has no place for them. It lists every
" node, so that the marked ones can be found again after the document has changed.

let s:fields = {'title': '', 'path': '', 'digest': '', 'marks': ''}

" The nodes as they were last written, or none.
function! tocsmith#marksfile#read(outline) abort
  let file = s:file(a:outline)
  if !filereadable(file)
    return []
  endif
  try
    return map(json_decode(join(readfile(file))).nodes, 's:fields_of(v:val)')
  catch /^Vim\%((\a\+)\)\=:E/
    echohl WarningMsg
    echomsg 'tocsmith: cannot read the marks in ' . file . '; starting with none'
    echohl None
    return []
  endtry
endfunction

function! tocsmith#marksfile#write(outline) abort
  let file = s:file(a:outline)
  if empty(file)
    return
  elseif empty(filter(copy(a:outline.nodes), '!empty(v:val.marks)'))
    return delete(file)
  endif
  let nodes = map(copy(a:outline.nodes), 's:fields_of(v:val)')
  try
    " The titles may be private.
    call mkdir(fnamemodify(file, ':h'), 'p', 0700)
    call writefile([json_encode({'document': s:document(a:outline), 'nodes': nodes})], file)
  catch /^Vim\%((\a\+)\)\=:E/
    throw 'tocsmith: cannot write ' . file . ', so the marks will not last; see :help g:tocsmith_marks_dir'
  endtry
endfunction

function! s:fields_of(node) abort
  return map(copy(s:fields), {field -> '' . a:node[field]})
endfunction

function! s:document(outline) abort
  return resolve(fnamemodify(bufname(a:outline.body), ':p'))
endfunction

" Empty if the marks are to last only as long as the buffer.
function! s:file(outline) abort
  let state = empty($XDG_STATE_HOME) ? '~/.local/state' : $XDG_STATE_HOME
  let folder = get(g:, 'tocsmith_marks_dir', state . '/tocsmith/marks')
  if empty(folder) || empty(bufname(a:outline.body))
    return ''
  endif
  return fnamemodify(folder . '/' . sha256(s:document(a:outline))[:31] . '.json', ':p')
endfunction
