// What the command builds on. It may change in any release.
export { serve } from './server.js'
export type * from './extension-protocol.js'
