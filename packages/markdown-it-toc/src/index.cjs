// `require()` gives the plugin itself, with the module's exports as its properties. An export named
// 'module.exports' would do the same, but stops bundlers that write for older browsers.
const entry = require('./index.js')

module.exports = Object.assign(entry.default, entry)
