" Programs are started from a list of arguments, with no shell that could misread a title.

" Start `argv` in `folder` with `lines` as its input. When it ends, the job that is returned gets
" `status`, `out` and `err`, and is passed to the optional callback.
function! tocsmith#job#start(argv, lines, folder, ...) abort
  if !executable(a:argv[0])
    throw 'tocsmith: cannot find the program "' . a:argv[0] . '"; see :help tocsmith-install'
  endif
  " A relative path to the program must not be looked up from `folder`.
  let argv = [fnamemodify(exepath(a:argv[0]), ':p')] + a:argv[1:]
  let lines = &encoding ==# 'utf-8' ? a:lines : map(copy(a:lines), 'iconv(v:val, &encoding, "utf-8")')
  let job = {'callbacks': a:000}
  if has('nvim')
    let job.id = jobstart(argv, {'cwd': a:folder, 'stdout_buffered': 1, 'stderr_buffered': 1,
          \ 'on_exit': function('s:neovim_exit', [job])})
    " The program may end without reading its input.
    silent! call chansend(job.id, lines + [''])
    silent! call chanclose(job.id, 'stdin')
  else
    let files = [tempname(), tempname(), tempname()]
    call writefile(lines, files[0], 'S')
    let job.id = job_start(argv, {'cwd': a:folder, 'exit_cb': function('s:vim_exit', [job, files]),
          \ 'in_io': 'file', 'in_name': files[0], 'out_io': 'file', 'out_name': files[1],
          \ 'err_io': 'file', 'err_name': files[2]})
    if job_status(job.id) ==# 'fail'
      throw 'tocsmith: cannot start "' . argv[0] . '"'
    endif
  endif
  return job
endfunction

" CTRL-C stops the program.
function! tocsmith#job#wait(job) abort
  try
    while !has_key(a:job, 'status')
      " Asking for the status is what makes Vim notice the end at once.
      if has('nvim') || job_status(a:job.id) ==# 'run' || !has_key(a:job, 'status')
        sleep 2m
      endif
    endwhile
  finally
    if !has_key(a:job, 'status')
      call call(has('nvim') ? 'jobstop' : 'job_stop', [a:job.id])
    endif
  endtry
  return a:job
endfunction

function! s:neovim_exit(job, id, status, event) abort dict
  call s:finish(a:job, a:status, get(self, 'stdout', []), get(self, 'stderr', []))
endfunction

function! s:vim_exit(job, files, id, status) abort
  let [out, err] = map(a:files[1:], 'filereadable(v:val) ? readfile(v:val) : []')
  call map(copy(a:files), 'delete(v:val)')
  call s:finish(a:job, a:status, out, err)
endfunction

function! s:finish(job, status, out, err) abort
  for lines in [a:out, a:err]
    if get(lines, -1, 'none') ==# ''
      call remove(lines, -1)
    endif
  endfor
  call extend(a:job, {'status': a:status, 'out': a:out, 'err': a:err})
  for Callback in a:job.callbacks
    call Callback(a:job)
  endfor
endfunction
