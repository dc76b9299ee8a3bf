/** The library's functions, which GCC also has as `__builtin_` names that need no header. */
import type { Span } from '../../source/source-file.ts'
import type { Entity } from '../tree.ts'
import {
  doubleType,
  type FunctionType,
  intType,
  longLongType,
  longType,
  pointerTo,
  qualify,
  type Type,
  unsignedInt,
  voidType,
} from '../types.ts'
import type { Parser } from './parser.ts'

/** The names of those with each prototype, the result first. */
const prototypes = {
  void: 'abort',
  'void int': 'exit',
  'void pointer': 'free',
  'pointer size': 'malloc',
  'pointer size size': 'calloc',
  'pointer pointer size': 'realloc',
  'pointer pointer source size': 'memcpy memmove',
  'pointer pointer int size': 'memset',
  'pointer source int size': 'memchr',
  'int source source size': 'memcmp',
  'size text': 'strlen',
  'size text text': 'strspn strcspn',
  'string text': 'strdup',
  'string string text': 'strcpy strcat stpcpy',
  'string string text size': 'strncpy strncat',
  'string text int': 'strchr strrchr',
  'string text text': 'strstr strpbrk',
  'int text text': 'strcmp',
  'int text text size': 'strncmp',
  'int text': 'puts',
  'int text ...': 'printf',
  'int string text ...': 'sprintf',
  'int string size text ...': 'snprintf',
  'int int': 'abs putchar tolower toupper isalpha isdigit isspace',
  'long long': 'labs',
  'longLong longLong': 'llabs',
  'float float': 'fabs sqrt floor ceil trunc round sin cos tan exp log',
  'float float float': 'copysign fmin fmax fmod pow',
}

const prototypeOf = new Map(
  Object.entries(prototypes).flatMap(([words, names]) => names.split(' ').map((name) => [name, words.split(' ')])),
)

/** `sqrtf` and `sqrtl` are `sqrt`. */
export function libraryName(name: string): string | undefined {
  if (prototypeOf.has(name)) return name
  const stem = name.slice(0, -1)
  return /[fl]$/.test(name) && prototypeOf.get(stem)?.[0] === 'float' ? stem : undefined
}

/** `name` is one that `libraryName` has given. */
export function libraryFunction(parser: Parser, name: string, span: Span): Entity {
  const known = parser.linked.get(name)
  if (known) return known
  const types: Record<string, Type> = {
    void: voidType,
    int: intType,
    long: longType,
    longLong: longLongType,
    size: unsignedInt,
    float: doubleType,
    pointer: pointerTo(voidType),
    source: pointerTo(qualify(voidType, { const: true })),
    string: pointerTo(parser.charType),
    text: pointerTo(qualify(parser.charType, { const: true })),
  }
  const words = prototypeOf.get(name) ?? []
  const [result, ...given] = words.flatMap((word) => types[word] ?? [])
  const parameters = given.map((it) => ({ type: it, span }))
  const variadic = words.includes('...')
  const type: FunctionType = { kind: 'function', result, parameters, prototyped: true, variadic, cdecl: false }
  const entity: Entity = { kind: 'entity', name, type, span, storage: 'external', system: true }
  parser.linked.set(name, entity)
  return entity
}
