// The slugs of metalsmith-doctoc; later versions of slug give others. build.js bundles this file.
module.exports = require('slug')
