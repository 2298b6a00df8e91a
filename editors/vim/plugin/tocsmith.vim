" A two-pane outliner on the tocsmith command. See :help tocsmith.
if exists('g:loaded_tocsmith') || &compatible || !(v:version >= 802 || has('nvim-0.5'))
  finish
endif
let g:loaded_tocsmith = 1

command! -bar -nargs=? -complete=custom,tocsmith#command#languages Tocsmith call tocsmith#do('tree#open', <q-args>)
command! -bar -nargs=? -complete=custom,tocsmith#command#languages TocsmithToggle call tocsmith#do('tree#toggle', <q-args>)
command! -bar -range -nargs=* -complete=custom,tocsmith#edit#sort_words TocsmithSort call tocsmith#do('edit#sort', [<f-args>], <range> ? [<line1>, <line2>] : [])
command! -bar -nargs=? -complete=custom,tocsmith#run#languages TocsmithRun call tocsmith#do('run#node', <q-args>)
" No -bar: a pattern may hold | and ".
command! -nargs=* TocsmithGrep call tocsmith#do('grep#search', <q-args>)
