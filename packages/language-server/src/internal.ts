// What the command builds on. It may change in any release.
export type { Project } from './project.js'
export { serve } from './server.js'
