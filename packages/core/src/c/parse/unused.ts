/** Warnings about what is declared and never used. An error may have hidden a use, so there are none after one. */
import type { Entity } from '../tree.ts'
import type { WarningName } from '../warnings.ts'
import type { OpenFunction, Parser } from './parser.ts'

function report({ diagnostics }: Parser, name: WarningName, what: string, entity: Entity): void {
  if (!entity.used && !diagnostics.failed) diagnostics.warn(name, entity.span, `${what} '${entity.name}' is never used`)
}

/** For the scope that is about to close. */
export function reportUnusedLocals(parser: Parser): void {
  const open = parser.function
  for (const binding of parser.scope.names.values()) {
    if (binding.kind !== 'entity' || !binding.owner) continue
    // Inline assembly reads a parameter from where it arrives, without naming it.
    if (!open?.parameters.includes(binding)) report(parser, 'unused-var', 'variable', binding)
    else if (!open.registers) report(parser, 'unused-param', 'parameter', binding)
  }
}

export function reportUnusedLabels({ diagnostics }: Parser, { labels }: OpenFunction): void {
  for (const { name, span, used, jumpedTo } of labels.values())
    if (!used && !jumpedTo && !diagnostics.failed)
      diagnostics.warn('unused-label', span, `label '${name}' is never used`)
}

/** A header's statics are there for whoever wants them, and what has a segment of its own is used by its place. */
export function reportUnusedStatics(parser: Parser): void {
  const { file } = parser.token
  for (const entity of parser.definitions) {
    if (entity.storage !== 'internal' || !parser.linked.has(entity.name) || entity.owner || entity.inline) continue
    if (entity.span.file !== file || !/^(CODE|DATA|RODATA|BSS)$/.test(entity.segment ?? '')) continue
    report(parser, entity.body ? 'unused-func' : 'unused-var', entity.body ? 'function' : 'variable', entity)
  }
}
