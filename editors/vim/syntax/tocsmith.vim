if exists('b:current_syntax')
  finish
endif
let b:current_syntax = 'tocsmith'

syntax match TocsmithMark /^x\ze /
syntax match TocsmithTop /^[ x] \S.*/ contains=TocsmithMark
syntax match TocsmithSecond /^[ x]   \S.*/ contains=TocsmithMark
syntax match TocsmithFile /\%1l.*/

highlight default link TocsmithFile Comment
highlight default link TocsmithMark Todo
highlight default link TocsmithTop Title
highlight default link TocsmithSecond Identifier
