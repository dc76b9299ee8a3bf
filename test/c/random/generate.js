/** Makes a random, well-defined C program from a seed. It leaves a checksum in `result`, and prints it if HOSTED. */
import { bitsOf, Dice, Scope, shortTypes, types } from './expressions.js'
import { arrayOf, Body, block, window } from './statements.js'

const prelude = [
  '#include <stdarg.h>',
  '#include <stdint.h>',
  ...types.map((type) => `typedef ${type[0] === 'u' ? 'u' : ''}int${bitsOf(type)}_t ${type};`),
  'u32 result;',
  'static void mix(u32 value) { result = (result << 1 | result >> 31) + value + 1; }',
]
const mixingAllBits = ['static void mix64(u64 value) { mix(value); mix(value >> 32); }', '#define mix mix64']
const printing = [
  '#ifdef HOSTED',
  'int printf(const char *, ...);',
  '#define SHOW printf("%u", result)',
  '#else',
  '#define SHOW',
  '#endif',
]

/** Each program favours a few types, so that some are all bytes, as 6502 programs are. */
const palettes = [
  ['u8'],
  ['u8', 'u8', 'i8'],
  ['u8', 'u8', 'u16'],
  ['u8', 'u16', 'i16'],
  ['i8', 'i16'],
  shortTypes,
  shortTypes,
]
/** For one seed in five, which also has variable-length arrays and GCC's extensions. */
const longPalettes = [types, ['u8', 'u64', 'i64']]

class Program {
  lines = [...prelude, ...printing]
  functions = []
  /** Statements that add all the variables to the checksum. */
  summing = []
  names = 0
  /** Bit-fields of `long long`. GCC computes in their own width, so they stand in no expression. */
  longFields = []

  constructor(seed) {
    this.dice = new Dice(seed)
    // Only plain code leaves X and Y free for long, so half of the programs have shallow expressions.
    const deepest = this.dice.pick([0, 1, 3, 3])
    this.scope = new Scope({ dice: this.dice, palette: this.dice.pick(seed % 5 ? palettes : longPalettes), deepest })
    if (this.scope.palette.includes('u64')) this.lines.push(...mixingAllBits)
    this.extensionWeight = seed % 5 ? 0 : 4
    this.mixWeight = this.dice.pick([0, 3])
    this.pointerWeight = this.dice.pick([1, 3, 12])
    this.pollWeight = this.dice.pick([0, 0, 3])
  }

  name = (prefix) => `${prefix}${this.names++}`
  storage = () => (this.dice.percent(70) ? 'static ' : '')

  arrayOf(text, type, length) {
    if (type !== 'Record') return arrayOf(text, type, length)
    const at = (index) => {
      const field = this.dice.pick(this.fields)
      return { type: field.type, text: `${text}[${index}].${field.text}` }
    }
    return { text, type, length, at }
  }

  addRecord() {
    const { dice, scope } = this
    this.fields = dice.some(2, 6, (index) => ({ text: `m${index}`, type: scope.type() }))
    const members = this.fields.map(({ text, type }) => `${type} ${text};`)
    for (const width of dice.some(0, 3, () => dice.between(1, 12))) {
      const text = this.name('b')
      members.push(`${dice.pick(['unsigned', 'signed'])} ${text} : ${width};`)
      this.fields.push({ text, type: 'i16' })
    }
    for (const type of scope.palette.filter((it) => bitsOf(it) === 64)) {
      const text = this.name('b')
      members.push(`${type} ${text} : ${dice.between(1, 64)};`)
      this.longFields.push({ text, type })
    }
    if (dice.percent(25)) members.splice(dice.below(2), 0, `u8 filler[${dice.pick([3, 120, 250, 260])}];`)
    this.lines.push(`typedef struct { ${members.join(' ')} } Record;`)
    const length = members.some((it) => it.includes('filler')) ? window + 1 : dice.pick([window, 9, 20, 70])
    this.lines.push(`${this.storage()}Record records[${length}];`)
    scope.arrays.push({ ...this.arrayOf('records', 'Record', length), isGlobal: true })
    for (const { text } of [...this.fields, ...this.longFields])
      this.summing.push(`for (n = 0; n < ${length}; n++) mix(records[n].${text});`)
  }

  addArray(type, fixed) {
    const { dice, scope } = this
    const [name, length] = [this.name('a'), dice.pick([window, 5, 9, 20, 64, 70, 128, 130, 256, 300])]
    const values = dice.some(Math.min(length, 20), Math.min(length, 40), () => scope.constant(type).text)
    this.lines.push(`${this.storage()}${fixed ? 'const ' : ''}${type} ${name}[${length}] = { ${values.join(', ')} };`)
    scope.arrays.push(arrayOf(name, type, length, { fixed, isGlobal: true }))
    if (!fixed) this.summing.push(`for (n = 0; n < ${length}; n++) mix(${name}[n]);`)
  }

  addGlobals() {
    const { dice, scope, lines } = this
    this.addRecord()
    for (const type of new Set(scope.palette)) this.addArray(type, false)
    dice.some(1, 3, () => this.addArray(scope.type(), dice.percent(40)))
    const [type, rows, columns] = [scope.type(), dice.pick([2, 5, 9]), dice.pick([3, 8, 40])]
    lines.push(`${this.storage()}${type} grid[${rows}][${columns}];`)
    const at = (row, inner, depth) => ({ type, text: `grid[${row}][${inner.index(columns, depth)}]` })
    scope.arrays.push({ type, length: rows, at })
    this.summing.push(`for (n = 0; n < ${rows * columns}; n++) mix(grid[n / ${columns}][n % ${columns}]);`)
    const { text, type: pointee } = scope.arrays[1]
    lines.push(`${this.storage()}${pointee} *cursor = ${text};`)
    scope.arrays.push(arrayOf('cursor', pointee, window, { isPointer: true, isGlobal: true }))
    dice.some(3, 8, () => {
      const [text, type, qualifier] = [this.name('g'), scope.type(), dice.percent(15) ? 'volatile ' : '']
      lines.push(`${this.storage()}${qualifier}${type} ${text} = ${scope.constant(type).text};`)
      scope.variables.push({ text, type, hasAddress: !qualifier })
      this.summing.push(`mix(${text});`)
    })
  }

  parameters(most, allowsPointers = true) {
    return this.dice.some(0, most, () => {
      const isPointer = allowsPointers && this.dice.below(15) < this.pointerWeight / 2 + 1
      return {
        text: this.name('p'),
        type: isPointer && this.dice.percent(25) ? 'Record' : this.scope.type(),
        isPointer,
      }
    })
  }

  head({ name, result, parameters, unnamed, storage = 'static ' }) {
    const list = parameters.map(({ text, type, isPointer }) => `${type} ${isPointer ? '*' : ''}${text}`)
    return `${storage}${result ?? 'void'} ${name}(${[...list, ...(unnamed ? ['...'] : [])].join(', ') || 'void'})`
  }

  scopeOf({ parameters }) {
    const scope = this.scope.inner()
    for (const { text, type, isPointer, isDepth } of parameters) {
      if (isPointer) scope.arrays.push({ ...this.arrayOf(text, type, window), isPointer })
      else scope.variables.push({ text, type, fixed: isDepth, hasAddress: !isDepth })
    }
    return scope
  }

  addPureFunction() {
    const fn = { name: this.name('pure'), result: this.scope.type(), parameters: this.parameters(3, false) }
    this.lines.push(...block(this.head(fn), [`return ${this.scopeOf(fn).expression(2).text};`]))
    this.scope.pureFunctions.push(fn)
  }

  /** Returns the function's cost. `recurses` makes a call that may come back to it. */
  define(fn, budget, recurses) {
    const { dice } = this
    const [scope, body] = [this.scopeOf(fn), new Body(this, fn.result, budget)]
    const lines = fn.unnamed ? ['va_list list;'] : []
    if (fn.unnamed) {
      const reads = fn.unnamed.map((type) => `mix((${type})va_arg(list, ${bitsOf(type) < 32 ? 'int' : type}));`)
      lines.push(`va_start(list, last); ${reads.join(' ')} va_end(list);`)
    }
    for (const callee of this.functions.filter(() => dice.percent(15))) {
      body.pointers.set(callee, this.name('call'))
      lines.push(`${this.head({ ...callee, storage: '', name: `(*${body.pointers.get(callee)})` })} = ${callee.name};`)
    }
    const own = scope.variables.length - fn.parameters.filter(({ isPointer }) => !isPointer).length
    lines.push(...body.declarations(scope, dice.pick([2, 4, 12])))
    const statements = (most) => block('', body.statements(scope, { depth: 3, rounds: 1, exits: [] }, most))
    lines.push(...statements(4))
    if (recurses) lines.push(...dice.some(1, 2, () => [...recurses(body, scope), ...statements(1)]).flat())
    for (const { text } of scope.variables.slice(own)) if (dice.percent(60)) lines.push(`mix(${text});`)
    if (fn.result) lines.push(`return ${scope.expression(2).text};`)
    this.lines.push(...block(this.head(fn), lines))
    return body.cost + 5
  }

  newFunction(more) {
    const result = this.dice.percent(70) ? this.scope.type() : undefined
    const parameters = this.parameters(this.dice.pick([2, 3, 9]))
    return { name: this.name('f'), storage: this.storage(), result, parameters, cost: 0, ...more }
  }

  addPlainFunction(more) {
    const fn = this.newFunction(more)
    if (fn.unnamed) fn.parameters.push({ text: 'last', type: 'i32' })
    this.functions.push({ ...fn, cost: this.define(fn, this.dice.pick([10, 60, 600])) })
  }

  addRecursiveGroup() {
    const group = this.dice.some(1, 2, () => this.newFunction())
    for (const fn of group) fn.parameters.unshift({ text: 'depth', type: 'u8', isDepth: true })
    this.lines.push(...group.map((fn) => `${this.head(fn)};`))
    const costs = group.map((fn, index) => {
      const next = group[(index + 1) % group.length]
      return this.define(fn, 30, (body, scope) =>
        block('if (depth)', body.call(scope, { rounds: 1 }, next, ['depth - 1']) ?? []),
      )
    })
    for (const fn of group) this.functions.push({ ...fn, cost: 8 * Math.max(...costs) })
  }

  addTable() {
    const [first, table] = [this.newFunction(), this.name('table')]
    const pair = [first, { ...first, name: this.name('f') }]
    const cost = Math.max(...pair.map((fn) => this.define(fn, 30)))
    const name = `(*${this.dice.pick(['const ', ''])}${table}[2])`
    this.lines.push(`${this.head({ ...first, name })} = { ${pair.map((fn) => fn.name).join(', ')} };`)
    this.functions.push({ ...first, cost, through: (scope) => `${table}[${scope.index(2)}]` })
  }

  text() {
    const { dice, scope } = this
    this.addGlobals()
    dice.some(0, 2, () => this.addPureFunction())
    dice.some(1, 4, () =>
      dice.pick([
        ...Array(4).fill(() => this.addPlainFunction()),
        () => this.addPlainFunction({ unnamed: dice.some(0, 4, () => scope.type()) }),
        () => this.addRecursiveGroup(),
        () => this.addTable(),
      ])(),
    )
    this.define({ name: 'run', parameters: [] }, 1500)
    const body = new Body(this, undefined, Number.POSITIVE_INFINITY)
    const calls = this.functions.flatMap((fn) => body.call(scope, { rounds: 1 }, fn))
    this.lines.push(...block('int main(void)', ['u16 n;', 'run();', ...calls, ...this.summing, 'SHOW;', 'return 0;']))
    return `${this.lines.join('\n')}\n`
  }
}

export function generate(seed) {
  return new Program(seed).text()
}
