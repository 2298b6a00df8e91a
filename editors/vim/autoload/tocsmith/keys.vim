" The keys of the tree: modes, keys, and the arguments of tocsmith#do().
let s:keys = [
      \ ['n', '<2-LeftMouse> i', '"move#jump"'],
      \ ['nx', '<CR>', '"move#jump"'],
      \ ['n', 'I', '"move#jump_to_end"'],
      \ ['n', '<LeftRelease> go', '"move#show"'],
      \ ['nx', '<Tab>', '"move#leave"'],
      \ ['n', '<Down>', '"move#browse", v:count1 . "j"'],
      \ ['n', '<Up>', '"move#browse", v:count1 . "k"'],
      \ ['n', '<Left>', '"move#outward"'],
      \ ['n', '<Right>', '"move#inward"'],
      \ ['n', '<Space>', '"folds#toggle"'],
      \ ['n', 'o', '"move#child"'],
      \ ['n', 'c', '"move#close_parent"'],
      \ ['n', 'O', '"folds#all", "open", []'],
      \ ['n', 'C', '"folds#all", "close", []'],
      \ ['x', 'O', '"folds#all", "open", ROWS'],
      \ ['x', 'C', '"folds#all", "close", ROWS'],
      \ ['n', 'P', '"move#parent"'],
      \ ['n', 'J', '"move#sibling", v:count1'],
      \ ['n', 'K', '"move#sibling", -v:count1'],
      \ ['n', 'D', '"move#sibling", line("$")'],
      \ ['n', 'U', '"move#sibling", -line("$")'],
      \ ['x', 'J', '"move#extend", v:count1'],
      \ ['x', 'K', '"move#extend", -v:count1'],
      \ ['x', 'D', '"move#extend", line("$")'],
      \ ['x', 'U', '"move#extend", -line("$")'],
      \ ['n', 's', '"move#tell", "title"'],
      \ ['n', 'S', '"move#tell", "path"'],
      \ ['n', '=', '"tree#follow", b:tocsmith'],
      \ ['nx', 'R', '"move#select", ROWS'],
      \ ['n', '^^ <C-Up> <LocalLeader>u', '"edit#shift", "up", ROWS'],
      \ ['n', '__ <C-Down> <LocalLeader>d', '"edit#shift", "down", ROWS'],
      \ ['n', '<< <C-Left> <LocalLeader>l', '"edit#shift", "promote", ROWS'],
      \ ['n', '>> <C-Right> <LocalLeader>r', '"edit#shift", "demote", ROWS'],
      \ ['x', '^^ <C-Up> <LocalLeader>u', '"edit#shift_selection", "up", ROWS'],
      \ ['x', '__ <C-Down> <LocalLeader>d', '"edit#shift_selection", "down", ROWS'],
      \ ['x', '<< <C-Left> <LocalLeader>l', '"edit#shift_selection", "promote", ROWS'],
      \ ['x', '>> <C-Right> <LocalLeader>r', '"edit#shift_selection", "demote", ROWS'],
      \ ['nx', 'yy', '"edit#copy", v:register, ROWS'],
      \ ['nx', 'dd', '"edit#cut", v:register, ROWS'],
      \ ['n', 'pp', '"edit#paste", v:register'],
      \ ['n', 'aa <LocalLeader>a', '"edit#add", "after"'],
      \ ['n', 'AA <LocalLeader>A', '"edit#add", "under"'],
      \ ['n', 'r', '"edit#rename"'],
      \ ['nx', 'u', '"history#travel", "undo", v:count1'],
      \ ['nx', '<C-R>', '"history#travel", "redo", v:count1'],
      \ ['nx', '<LocalLeader>m', '"marks#set", 1, ROWS'],
      \ ['nx', '<LocalLeader>M', '"marks#set", 0, ROWS'],
      \ ['n', 'x', '"marks#next", v:count1'],
      \ ['n', 'X', '"marks#next", -v:count1'],
      \ ['n', '<LocalLeader>=', '"marks#set_startup"'],
      \ ['n', '+', '"marks#go_to_startup"'],
      \ ['nx', '<LocalLeader>fs', '"marks#save_folding", ROWS'],
      \ ['nx', '<LocalLeader>fr', '"marks#restore_folding", ROWS'],
      \ ['n', '<LocalLeader>fas', '"marks#save_folding", [1, 1]'],
      \ ['n', '<LocalLeader>far', '"marks#restore_folding", [1, 1]'],
      \ ['n', '<LocalLeader>e', '"run#node", ""'],
      \ ['n', 'g?', '"keys#help"'],
      \ ['n', 'q', '"tree#close", b:tocsmith'],
      \ ]

let s:rows = {'n': '[line("."), line(".")]', 'x': 'tocsmith#keys#selection()'}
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

" The first and the last line that were selected, with all that is hidden in a closed fold.
function! tocsmith#keys#selection() abort
  return [line("'<"), max([line("'>"), foldclosedend(line("'>"))])]
endfunction

" It works where the tags of the help are missing, too.
function! tocsmith#keys#help() abort
  try
    help tocsmith-keys
  catch /:E149:/
    execute 'botright sview' fnameescape(s:help)
    call search('\*tocsmith-keys\*')
    normal! zt
  endtry
endfunction
