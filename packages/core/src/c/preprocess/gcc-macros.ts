/** The macros by which GCC describes its target, on which portable headers count. `__GNUC__` is not among them. */

interface Integer {
  readonly size: number
  readonly name: string
  /** Of its constants. */
  readonly suffix: string
}

const char: Integer = { size: 1, name: 'char', suffix: '' }
const short: Integer = { size: 2, name: 'short', suffix: '' }
const int: Integer = { size: 2, name: 'int', suffix: '' }
const long: Integer = { size: 4, name: 'long', suffix: 'L' }
const longLong: Integer = { size: 8, name: 'long long', suffix: 'LL' }

const macros = new Map<string, string>()
const define = (name: string, value: string | number) => macros.set(`__${name}__`, `${value}`)

function defineLimits(name: string, { size, suffix }: Integer, isSigned: boolean): void {
  const most = (1n << BigInt(8 * size - +isSigned)) - 1n
  define(`${name}_MAX`, `${most}${isSigned || size === 1 ? '' : 'U'}${suffix}`)
  define(`${name}_WIDTH`, 8 * size)
}

function defineType(name: string, integer: Integer, isSigned: boolean): void {
  const sign = !isSigned ? 'unsigned ' : integer === char ? 'signed ' : ''
  define(`${name}_TYPE`, sign + integer.name)
  defineLimits(name, integer, isSigned)
}

for (const [name, integer] of Object.entries({ SCHAR: char, SHRT: short, INT: int, LONG: long, LONG_LONG: longLong }))
  defineLimits(name, integer, true)
const sized = [char, int, long, longLong].flatMap((integer) =>
  ['INT', 'INT_LEAST', 'INT_FAST'].map((stem) => [`${stem}${8 * integer.size}`, integer] as const),
)
for (const [name, integer] of [...sized, ['INTPTR', int], ['INTMAX', long]] as const) {
  defineType(name, integer, true)
  defineType(`U${name}`, integer, false)
}
defineType('SIZE', int, false)
defineType('PTRDIFF', int, true)
defineType('SIG_ATOMIC', char, false)
define('WCHAR_TYPE', 'char')

const sizes = { SHORT: 2, INT: 2, LONG: 4, LONG_LONG: 8, POINTER: 2, SIZE_T: 2, PTRDIFF_T: 2, WCHAR_T: 1 }
for (const [name, size] of Object.entries({ ...sizes, FLOAT: 4, DOUBLE: 4, LONG_DOUBLE: 4 }))
  define(`SIZEOF_${name}`, size)

const floatLimits = {
  MANT_DIG: 24,
  DIG: 6,
  MIN_EXP: '(-125)',
  MIN_10_EXP: '(-37)',
  MAX_EXP: 128,
  MAX_10_EXP: 38,
  MAX: '0x1.FFFFFEp127f',
  MIN: '0x1p-126f',
  DENORM_MIN: '0x1p-149f',
  EPSILON: '0x1p-23f',
}
for (const type of ['FLT', 'DBL', 'LDBL'])
  for (const [name, value] of Object.entries(floatLimits)) define(`${type}_${name}`, value)

const others = {
  CHAR_BIT: 8,
  FLT_RADIX: 2,
  FLT_EVAL_METHOD: 0,
  BIGGEST_ALIGNMENT: 1,
  ORDER_LITTLE_ENDIAN: 1234,
  ORDER_BIG_ENDIAN: 4321,
  ORDER_PDP_ENDIAN: 3412,
  BYTE_ORDER: '__ORDER_LITTLE_ENDIAN__',
  FLOAT_WORD_ORDER: '__ORDER_LITTLE_ENDIAN__',
  extension: '',
}
for (const [name, value] of Object.entries(others)) define(name, value)

/** The text of each, by its name. */
export function gccMacros(hasSignedChars: boolean): Map<string, string> {
  return new Map(hasSignedChars ? macros : [...macros, ['__CHAR_UNSIGNED__', '1']])
}
