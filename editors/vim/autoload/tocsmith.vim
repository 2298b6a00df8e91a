" Every command, key and event enters here, so that a refusal is one line and not a stack trace.
function! tocsmith#do(action, ...) abort
  try
    call call('tocsmith#' . a:action, a:000)
  catch /^tocsmith: /
    redraw
    echohl ErrorMsg
    echomsg v:exception
    echohl None
  endtry
endfunction

function! tocsmith#say(message) abort
  redraw
  echo strcharpart(a:message, 0, &columns - 14)
endfunction
