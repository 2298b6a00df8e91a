" Make `buffer` hold `lines`. Those at the start and the end that are the same keep their marks
" and folds.
function! tocsmith#buffer#replace(buffer, lines) abort
  let windows = win_findbuf(a:buffer)
  if empty(windows)
    call s:replace(a:buffer, a:lines)
  else
    " From another window, Neovim 0.7 can lose track of the buffer while it evaluates 'foldexpr',
    " and write the remaining lines into the current one.
    call win_execute(windows[0], 'call s:replace(a:buffer, a:lines)')
  endif
endfunction

function! s:replace(buffer, lines) abort
  let old = getbufline(a:buffer, 1, '$')
  let new = empty(a:lines) ? [''] : a:lines
  let shared = min([len(old), len(new)])
  let [head, tail] = [0, 0]
  while head < shared && old[head] ==# new[head]
    let head += 1
  endwhile
  while head + tail < shared && old[-1 - tail] ==# new[-1 - tail]
    let tail += 1
  endwhile
  let last = shared - tail
  if last > head
    call setbufline(a:buffer, head + 1, new[head : last - 1])
  endif
  if len(new) > len(old)
    call appendbufline(a:buffer, last, new[last : -1 - tail])
  elseif len(new) < len(old)
    silent call deletebufline(a:buffer, last + 1, len(old) - tail)
  endif
endfunction

" A buffer that only shows text. A line of it must never be taken for a modeline.
function! tocsmith#buffer#scratch(name) abort
  let buffer = bufadd(a:name)
  for [option, value] in [['buftype', 'nofile'], ['swapfile', 0], ['modeline', 0]]
    call setbufvar(buffer, '&' . option, value)
  endfor
  noautocmd silent call bufload(buffer)
  for [option, value] in [['bufhidden', 'wipe'], ['undolevels', -1], ['modifiable', 0]]
    call setbufvar(buffer, '&' . option, value)
  endfor
  return buffer
endfunction

function! tocsmith#buffer#show(buffer, lines) abort
  call setbufvar(a:buffer, '&modifiable', 1)
  call tocsmith#buffer#replace(a:buffer, a:lines)
  call setbufvar(a:buffer, '&modifiable', 0)
endfunction
