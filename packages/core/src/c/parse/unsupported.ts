/** The words of C and of GCC that hot65 does without. Each is refused by name. */
import type { Token } from '../preprocess/lexer.ts'
import type { Parser } from './parser.ts'

const wordsByFeature = {
  'complex numbers': '_Complex _Imaginary __complex __complex__ __real__ __imag__',
  'atomic types': '_Atomic',
  'thread-local variables': '_Thread_local __thread',
  'integers of more than 64 bits': '__int128 __int128_t __uint128_t',
  'integers of a chosen width': '_BitInt',
  'other formats of floating point':
    '_Float16 _Float32 _Float64 _Float128 __float128 _Decimal32 _Decimal64 _Decimal128',
  'local labels': '__label__',
}

const features = new Map(
  Object.entries(wordsByFeature).flatMap(([feature, words]) => words.split(' ').map((word) => [word, feature])),
)

export const isUnsupported = (parser: Parser, { text }: Token) => features.has(text) && !parser.lookUp(text)

export function refuseUnsupported(parser: Parser, token: Token): void {
  if (isUnsupported(parser, token))
    parser.fail(token, `'${token.text}' is not supported: hot65 has no ${features.get(token.text)}`)
}
