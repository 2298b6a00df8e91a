export { addIds, type AddIdsOptions, type AddIdsResult } from './add-ids.js'
