export { startServer, type ServerOptions } from './start-server.js'
