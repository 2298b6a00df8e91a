// The command's build.js runs this, and writes the result as redirects.schema.json.
import { REDIRECT_FILE, REDIRECT_VERSION } from './name.js'

const address = { type: 'string', pattern: '^/(?!/)[^?#\\\\]*(#.*)?$' }

/** The JSON Schema of tocsmith.redirects.json. Circles and twin entries are beyond a schema. */
export function redirectsSchema(): object {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: REDIRECT_FILE,
    type: 'object',
    required: ['version', 'redirects'],
    properties: {
      $schema: { type: 'string' },
      version: { description: 'The version of the format.', const: REDIRECT_VERSION },
      redirects: {
        description:
          "From old addresses to new ones, each from the site's root and without its base. null is for what is gone on purpose.",
        type: 'object',
        propertyNames: address,
        additionalProperties: { anyOf: [address, { type: 'null' }] },
      },
    },
    additionalProperties: false,
  }
}
