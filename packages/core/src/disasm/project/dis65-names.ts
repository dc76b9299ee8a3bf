/** What the words of a `.dis65` file stand for. */
import type { Format } from './annotations.ts'

export const floatingLength = -1024
export const noAddress = -1025
export const headerOffset = -0x7fffffff

export const formatNames: Record<string, Pick<Format, 'kind' | 'form'>> = {
  NumericLE: { kind: 'little' },
  NumericBE: { kind: 'big' },
  Default: { kind: 'little' },
  Dense: { kind: 'dense' },
  Fill: { kind: 'fill' },
  Junk: { kind: 'junk' },
  Uninit: { kind: 'uninitialised' },
  BinaryInclude: { kind: 'include' },
  StringGeneric: { kind: 'string', form: 'plain' },
  StringReverse: { kind: 'string', form: 'reversed' },
  StringNullTerm: { kind: 'string', form: 'terminated' },
  StringL8: { kind: 'string', form: 'length8' },
  StringL16: { kind: 'string', form: 'length16' },
  StringDci: { kind: 'string', form: 'dci' },
  // The first projects have one format for all strings, and the form in the sub-format.
  String: { kind: 'string', form: 'plain' },
}

export const subFormatNames: Record<string, Partial<Format>> = {
  None: {},
  Symbol: {},
  Hex: { style: 'hex' },
  Decimal: { style: 'decimal' },
  Binary: { style: 'binary' },
  SignedDecimal: { style: 'signed' },
  Address: { style: 'address' },
  Ascii: { encoding: 'ascii' },
  HighAscii: { encoding: 'highAscii' },
  ASCII_GENERIC: { encoding: 'ascii' },
  C64Petscii: { encoding: 'petscii' },
  C64Screen: { encoding: 'screen' },
  Reverse: { form: 'reversed' },
  CString: { form: 'terminated' },
  Dci: { form: 'dci' },
  DciReverse: { kind: 'dense' },
  L8String: { form: 'length8' },
  L16String: { form: 'length16' },
  ...Object.fromEntries(Array.from({ length: 16 }, (_, power) => [`Align${2 << power}`, { alignment: 2 << power }])),
}

export const partNames = { Low: 0, High: 8, Bank: 16 }
export const tagNames = { Code: 'code', Data: 'stop', InlineData: 'inline' } as const
export const scopeNames = {
  GlobalAddr: 'global',
  GlobalAddrExport: 'global',
  LocalOrGlobalAddr: 'local',
  NonUniqueLocalAddr: 'shared',
} as const
export const labelStyleNames = { Simple: 'plain', Annotated: 'annotated', FullyAnnotated: 'fullyAnnotated' } as const
export const textModeNames = {
  LowAscii: ['ascii'],
  LowHighAscii: ['ascii', 'highAscii'],
  C64Petscii: ['petscii'],
  C64ScreenCode: ['screen'],
} as const

/** A reference to a label that shares its name says which is meant: `loop§00003a`. */
export const sharedName = (name: string, offset: number) => `${name}§${offset.toString(16).padStart(6, '0')}`
