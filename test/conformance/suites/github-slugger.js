import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createIdScope, github } from '../../../dist/index.js'

export default function* (folder) {
  const fixtures = JSON.parse(readFileSync(join(folder, 'fixtures.json'), 'utf8'))
  const scope = createIdScope()
  for (const { name, input, expected } of fixtures) {
    yield [name, () => assert.equal(scope.unique(github(input)), expected)]
  }
}
