" Which node of a new outline is which of an old one. Marks, closed folds and the cursor use this
" to stay with their sections, whether the change came from the tree, from typing or from outside.

" What two nodes must have in common, from the surest sign to the weakest.
let s:signs = ['v:val.path . v:val.digest', 'v:val.title . "\n" . v:val.digest', 'v:val.path', 'v:val.digest',
      \ 'v:val.title']

" Give each node its `path`, and a `digest` of the text between its heading and the next.
function! tocsmith#pairs#describe(nodes, lines) abort
  let end = len(a:lines)
  for node in reverse(a:nodes[1:])
    let text = end > node.line ? trim(join(a:lines[node.line : end - 1])) : ''
    let node.digest = empty(text) ? '' : sha256(text)[:11]
    let end = node.start - 1
  endfor
  call extend(a:nodes[0], {'path': "\n", 'digest': ''})
  for node in a:nodes[1:]
    let node.path = a:nodes[node.parent].path . node.title . "\n"
  endfor
endfunction

" For each of the `new` nodes, its index among the `old` ones, or -1. Equal nodes pair in order.
" The `spares` are nodes that went earlier, and may come back; they count on from the old ones.
function! tocsmith#pairs#find(old, new, spares) abort
  let origins = repeat([-1], len(a:new))
  let known = a:old + a:spares
  let [left, lacking] = [range(len(known)), range(len(a:new))]
  for sign in s:signs
    let waiting = {}
    let signs = map(map(copy(left), 'known[v:val]'), sign)
    for at in range(len(left))
      if !empty(signs[at])
        let waiting[signs[at]] = add(get(waiting, signs[at], []), left[at])
      endif
    endfor
    let signs = map(map(copy(lacking), 'a:new[v:val]'), sign)
    let taken = {}
    for at in range(len(lacking))
      if !empty(get(waiting, signs[at], []))
        let origins[lacking[at]] = remove(waiting[signs[at]], 0)
        let taken[origins[lacking[at]]] = 1
      endif
    endfor
    call filter(lacking, 'origins[v:val] < 0')
    " A spare comes back only with its text or in its place, not for a title that it shares.
    call filter(left, '!has_key(taken, v:val) && (v:val < len(a:old) || sign !=# "v:val.path")')
  endfor
  " What is left in the same place has been renamed.
  for at in len(a:old) == len(a:new) ? lacking : []
    let origins[at] = index(left, at) < 0 ? -1 : at
  endfor
  return origins
endfunction
