" The keys of the tree: modes, keys, and the arguments of tocsmith#do().
let s:keys = [
      \ ['n', '<CR> <2-LeftMouse> i', '"move#jump"'],
      \ ['n', '<LeftRelease> go', '"move#show"'],
      \ ['n', '<Tab>', '"move#leave"'],
      \ ['n', '<Down>', '"move#browse", v:count1 . "j"'],
      \ ['n', '<Up>', '"move#browse", v:count1 . "k"'],
      \ ['n', '<Left>', '"move#outward"'],
      \ ['n', '<Right>', '"move#inward"'],
      \ ['n', '<Space>', '"move#fold"'],
      \ ['n', 'P', '"move#parent"'],
      \ ['n', 'J', '"move#sibling", v:count1'],
      \ ['n', 'K', '"move#sibling", -v:count1'],
      \ ['n', 'D', '"move#sibling", line("$")'],
      \ ['n', 'U', '"move#sibling", -line("$")'],
      \ ['n', '=', '"tree#follow", b:tocsmith'],
      \ ['n', 'R', '"move#select"'],
      \ ['nx', '^^ <C-Up>', '"edit#shift", "up", ROWS'],
      \ ['nx', '__ <C-Down>', '"edit#shift", "down", ROWS'],
      \ ['nx', '<< <C-Left>', '"edit#shift", "promote", ROWS'],
      \ ['nx', '>> <C-Right>', '"edit#shift", "demote", ROWS'],
      \ ['nx', 'yy', '"edit#copy", v:register, ROWS'],
      \ ['nx', 'dd', '"edit#cut", v:register, ROWS'],
      \ ['n', 'pp', '"edit#paste", v:register'],
      \ ['n', 'aa', '"edit#add", "after"'],
      \ ['n', 'AA', '"edit#add", "under"'],
      \ ['n', 'r', '"edit#rename"'],
      \ ['n', 'u', '"edit#history", "undo", v:count1'],
      \ ['n', '<C-R>', '"edit#history", "redo", v:count1'],
      \ ['n', '<LocalLeader>e', '"run#node", ""'],
      \ ['n', 'g?', '"keys#help"'],
      \ ['n', 'q', '"tree#close", b:tocsmith'],
      \ ]

let s:rows = {'n': '[line("."), line(".")]', 'x': '[line("''<"), line("''>")]'}
let s:help = expand('<sfile>:p:h:h:h') . '/doc/tocsmith.txt'

function! tocsmith#keys#map() abort
  for [modes, keys, arguments] in s:keys
    for mode in split(modes, '\zs')
      let call = ':<C-U>call tocsmith#do(' . substitute(arguments, 'ROWS', s:rows[mode], '') . ')<CR>'
      for key in split(keys)
        execute mode . 'noremap <buffer> <silent> <nowait>' key call
      endfor
    endfor
  endfor
endfunction

" It works before :helptags has been run, too.
function! tocsmith#keys#help() abort
  try
    help tocsmith-keys
  catch /:E149:/
    execute 'botright sview' fnameescape(s:help)
    call search('\*tocsmith-keys\*')
    normal! zt
  endtry
endfunction
