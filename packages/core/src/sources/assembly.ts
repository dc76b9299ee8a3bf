import type { SourceKind } from './source-kind.ts'

/** Of the files that assembly includes. */
export const includeExtensions = ['inc', 'mac']

export const assembly: SourceKind = {
  title: 'assembly',
  extensions: ['s', 'asm', 'a65'],
  canBeEntry: true,
  translate(file, context) {
    const input = context.assemble(file)
    return { units: [{ kind: 'linkable', input }], included: input.included }
  },
}
