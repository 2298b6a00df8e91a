// The code for moves between files loads when it is needed.
import type { finishMove } from './finish-move.js'
import type { moveBetween } from './move-between.js'

export const planMove: typeof moveBetween = async (...given) =>
  (await import('./move-between.js')).moveBetween(...given)

export const planMoveUpkeep: typeof finishMove = async (...given) =>
  (await import('./finish-move.js')).finishMove(...given)
