export { planEdit, tryEdit } from './edit-outline.js'
export { followLinks, type DeadLink, type IdChanges, type IsEdited } from '../links/follow-links.js'
export { checkEdit, type Edit, type EditWarning } from './options.js'
export type { EditPlan } from './plan.js'
