import { addressSizes, commonAlignment } from '../../object/operators.ts'
import type { Assembler, Directive } from '../assembler.ts'
import { parseAddressSize, parseConstant, parseFill, parseText } from '../expressions.ts'
import type { Token } from '../token.ts'

const largestAlignment = 0x10000

function enter(assembler: Assembler, keyword: Token, segment: string, width = 0): void {
  const section = assembler.sectionFor(segment, width || undefined)
  if (width && width !== section.width) {
    assembler.error(keyword, `segment ${segment} already has the address size ${addressSizes[section.width - 1]}`)
  }
  section.span ??= keyword
  assembler.enterSection(section)
}

/** .segment string [':' address-size] */
function segment(assembler: Assembler): void {
  const { token } = assembler
  const name = parseText(assembler)
  if (!/^[a-z_]\w*$/i.test(name)) assembler.fail(token, `'${name}' is not a valid segment name`)
  enter(assembler, token, name, parseAddressSize(assembler))
}

export function setOrigin(assembler: Assembler): void {
  const { section } = assembler
  section.base = parseConstant(assembler, 0, 0xffffff) - section.length
  section.origin ??= section.base
}

/** The padding counts from the section's start, so it is right only if the linker aligns the section too. */
function align(assembler: Assembler, keyword: Token): void {
  const { section } = assembler
  const alignment = parseConstant(assembler, 1, largestAlignment)
  const combined = commonAlignment(section.alignment, alignment)
  if (combined > largestAlignment) assembler.fail(keyword, `the segment's alignments combine to ${combined}`)
  section.alignment = combined
  section.reserve((alignment - (section.length % alignment)) % alignment, parseFill(assembler))
  if ((section.base ?? 0) % alignment === 0) return
  const message = `.align takes no notice of .org, so this address is not aligned; .res (${alignment} - * .mod ${alignment}) .mod ${alignment} would be`
  assembler.report('warning', assembler.siteOf(keyword), message)
}

const named = (name: string) => (assembler: Assembler, keyword: Token) => enter(assembler, keyword, name)

export const segmentDirectives: Record<string, Directive> = {
  '.segment': segment,
  '.code': named('CODE'),
  '.rodata': named('RODATA'),
  '.data': named('DATA'),
  '.bss': named('BSS'),
  '.zeropage': named('ZEROPAGE'),
  '.pushseg': (assembler) => void assembler.saved.sections.push(assembler.section),
  '.popseg': (assembler, keyword) =>
    assembler.enterSection(assembler.saved.sections.pop() ?? assembler.fail(keyword, '.popseg has no .pushseg')),
  '.org': setOrigin,
  '.reloc': (assembler) => {
    assembler.section.base = undefined
  },
  '.align': align,
}
