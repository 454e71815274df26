export { startServer, type ServerOptions } from './node/server.js';
