export type { Project } from './project.js'
export { startServer, type ServerOptions } from './server.js'
