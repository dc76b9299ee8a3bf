import type { SourceKind } from './source-kind.ts'

/** Of the files that assembly includes. */
export const includeExtensions = ['inc', 'mac']

export const assembly: SourceKind = {
  title: 'assembly',
  extensions: ['s', 'asm', 'a65'],
  canBeEntry: true,
  translate: (file, context) => ({ units: [{ kind: 'linkable', input: context.assemble(file) }] }),
}
