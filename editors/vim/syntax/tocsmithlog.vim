if exists('b:current_syntax')
  finish
endif
let b:current_syntax = 'tocsmithlog'

syntax match TocsmithLogTitle /^--- .* ---$/
syntax match TocsmithLogError /^\%(Error in line \d\|Exit code -\=\d\|Traceback (\).*/

highlight default link TocsmithLogTitle Title
highlight default link TocsmithLogError WarningMsg
