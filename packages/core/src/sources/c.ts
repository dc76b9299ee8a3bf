import { compileUnit } from '../c/compile.ts'
import { extensionOf } from '../project/paths.ts'
import type { Lead, SourceKind } from './source-kind.ts'

export const c: SourceKind = {
  title: 'C',
  extensions: ['c'],
  canBeEntry: true,
  translate(file, context) {
    const options = context.compilerOptions()
    const { module, includes, links } = compileUnit(file, options, context.diagnostics)
    const isShipped = (path: string) => options.systemDirectories.some((folder) => path.startsWith(`${folder}/`))
    const headers = includes.filter(({ path, quoted }) => quoted && extensionOf(path) === 'h' && !isShipped(path))
    const leads = [
      ...headers.map(({ path, span }): Lead => ({ kind: 'header', path, span })),
      ...links.map(({ name, span }): Lead => ({ kind: 'file', name, span })),
    ]
    return { units: [{ kind: 'ir', module }], leads, included: includes.map(({ path }) => path) }
  },
}
