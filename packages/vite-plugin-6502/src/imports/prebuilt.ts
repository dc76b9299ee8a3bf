import { type Program, prebuiltExtensions, prebuiltProgram } from '@hot65/core'
import { fail } from '../hooks.ts'
import { embed } from '../module-code.ts'
import { idsWith } from '../request.ts'
import { type DataImport, importedBytes } from './data-import.ts'

/** `import game from './old.prg'`, or any other container. With a query it is left to the bundler. */
export const prebuiltImport: DataImport = {
  ids: idsWith(prebuiltExtensions),
  make(request) {
    const { context, path } = request
    const bytes = importedBytes(request)
    let program: Program
    try {
      program = prebuiltProgram(path, bytes)
    } catch (error) {
      return fail(context, `${path}: ${(error as Error).message}. To import it as a plain file, add ?url or ?raw.`)
    }
    return embed(program)
  },
}
