if exists('b:current_syntax')
  finish
endif
let b:current_syntax = 'tocsmith'

syntax match TocsmithTop /^  \S.*/
syntax match TocsmithSecond /^    \S.*/
syntax match TocsmithFile /\%1l.*/

highlight default link TocsmithFile Comment
highlight default link TocsmithTop Title
highlight default link TocsmithSecond Identifier
