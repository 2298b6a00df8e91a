" Which node of a new outline is which of an old one. Marks, closed folds and the cursor use this
" to stay with their sections, whether the change came from the tree, from typing or from outside.

" What two nodes must have in common, from the surest sign to the weakest.
let s:signs = ['v:val.path . v:val.digest', 'v:val.title . "\n" . v:val.digest', 'v:val.path', 'v:val.digest']

" Give each node its `path`, and a `digest` of its own text. Equal headings often have no text but
" their subsections, so the digest takes in the first of those.
function! tocsmith#pairs#describe(nodes, lines) abort
  let next = {'start': len(a:lines) + 1, 'depth': 0}
  for node in reverse(a:nodes[1:])
    let text = next.start - 1 > node.line ? trim(join(a:lines[node.line : next.start - 2])) : ''
    let text .= next.depth > node.depth ? next.title . next.digest : ''
    let node.digest = empty(text) ? '' : sha256(text)[:11]
    let next = node
  endfor
  call extend(a:nodes[0], {'path': "\n", 'digest': ''})
  for node in a:nodes[1:]
    let node.path = a:nodes[node.parent].path . node.title . "\n"
  endfor
endfunction

" For each of the `new` nodes, its index among the `old` ones, or -1. Equal nodes pair in order.
" The `spares` are nodes that went earlier, and may come back; they count on from the old ones.
function! tocsmith#pairs#find(old, new, spares) abort
  let known = a:old + a:spares
  " Most nodes are what and where they were, and need no search.
  let origins = map(copy(a:new), 'v:key < len(a:old) && a:old[v:key].path ==# v:val.path'
        \ . ' && a:old[v:key].digest ==# v:val.digest ? v:key : -1')
  let left = filter(range(len(known)), 'get(origins, v:val, -1) < 0')
  for sign in s:signs
    let left = s:pair_by(sign, known, left, a:new, origins)
  endfor
  " A spare comes back only with its text or in its place, not for a title that it shares.
  let left = s:pair_by('v:val.title', known, filter(left, 'v:val < len(a:old)'), a:new, origins)
  " What is left in the same place has been renamed.
  for index in len(a:old) == len(a:new) ? filter(left, 'origins[v:val] < 0') : []
    let origins[index] = index
  endfor
  return origins
endfunction

" Fill gaps in `origins` with the indexes `left` of `known`, where `sign` agrees. Returns the rest.
function! s:pair_by(sign, known, left, new, origins) abort
  if empty(a:left)
    return []
  endif
  let [waiting, rest] = [{}, []]
  let signs = map(map(copy(a:left), 'a:known[v:val]'), a:sign)
  for at in range(len(signs))
    " No text, or no title, is no sign.
    if empty(signs[at])
      call add(rest, a:left[at])
    else
      let waiting[signs[at]] = add(get(waiting, signs[at], []), a:left[at])
    endif
  endfor
  let lacking = filter(range(len(a:new)), 'a:origins[v:val] < 0')
  let signs = map(map(copy(lacking), 'a:new[v:val]'), a:sign)
  for at in range(len(signs))
    if !empty(get(waiting, signs[at], []))
      let a:origins[lacking[at]] = remove(waiting[signs[at]], 0)
    endif
  endfor
  for indexes in values(waiting)
    let rest += indexes
  endfor
  return sort(rest, 'n')
endfunction
