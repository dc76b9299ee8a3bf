/** Random statements, as lines. Every loop ends, and `budget` bounds the statements that run. */
import { bitsOf, cast, literal } from './expressions.js'

/** A pointer to numbers always has this many elements ahead of it. */
export const window = 4

export function arrayOf(text, type, length, more = {}) {
  return { text, type, length, at: (index) => ({ type, text: `${text}[${index}]` }), ...more }
}

export const block = (head, lines, tail = '}') => [`${head} {`.trim(), ...lines.map((line) => `  ${line}`), tail]

export class Body {
  /** The statements that one call may run. */
  cost = 0
  /** The functions that are called through a local variable, with its name. */
  pointers = new Map()

  constructor(program, result, budget) {
    Object.assign(this, { program, dice: program.dice, result, budget })
  }

  /** The address of `window` elements of `type`, or of one record. */
  address(scope, type, { mustLast = false } = {}) {
    const fits = (it) => it.type === type && !it.fixed && it.text && (it.isGlobal || !mustLast)
    const array = scope.recent(scope.arrays.filter(fits))
    return `${array.text} + ${scope.index(array.length - window + 1)}`
  }

  declarations(scope, most) {
    const { dice, program } = this
    return dice.some(0, most, () => {
      const [name, type] = [program.name('v'), scope.type()]
      const scalar = () => {
        const line = `${dice.pick(['volatile ', 'register ', ...Array(12).fill('')])}${type} ${name} = ${scope.expression(1).text};`
        scope.variables.push({ text: name, type, hasAddress: line.startsWith(type) })
        return line
      }
      const array = () => {
        const length = dice.pick([4, 4, 5, 9, 20, this.budget > 200 ? 70 : 6, type === 'u8' ? 270 : 7])
        const values = dice.some(1, 4, () => scope.expression(0).text)
        scope.arrays.push(arrayOf(name, type, length))
        return `${type} ${name}[${length}] = { ${values.join(', ')} };`
      }
      const pointer = () => {
        const pointee = dice.percent(25) ? 'Record' : type
        const line = `${pointee} *${name} = ${this.address(scope, pointee)};`
        scope.arrays.push({ ...program.arrayOf(name, pointee, window), isPointer: true })
        return line
      }
      const record = () => {
        const line = `Record ${name}; ${name} = *(${this.address(scope, 'Record')});`
        scope.variables.push(...program.fields.map(({ text, type }) => ({ text: `${name}.${text}`, type })))
        return line
      }
      const alias = () => {
        const variable = scope.recent(scope.variables.filter(({ hasAddress }) => hasAddress))
        if (!variable) return undefined
        const seenAs = dice.percent(30) ? 'u8' : variable.type
        scope.variables.push({ text: `(*${name})`, type: seenAs })
        return `${seenAs} *${name} = (${seenAs} *)&${variable.text};`
      }
      return dice.choose([12, scalar], [1, array], [program.pointerWeight, pointer], [1, record], [1, alias])
    })
  }

  /** `context` has the `depth` left, the `rounds` that this place may run, and the `exits` that can be taken. */
  statements(outer, context, most = 3) {
    const scope = outer.inner()
    const declared = this.dice.percent(25) ? this.declarations(scope, 2) : []
    return [...declared, ...this.dice.some(1, most, () => this.statement(scope, context)).flat()]
  }

  statement(scope, context) {
    const { dice } = this
    this.cost += context.rounds
    const inside = { ...context, depth: context.depth - 1 }
    const nests = context.depth > 0 && this.cost < this.budget
    const test = () => `if (${scope.condition(2)})`
    const skip = () => {
      const label = this.program.name('over')
      const lines = this.statements(scope, { ...inside, exits: [...context.exits, `goto ${label};`] })
      return block('', [...block('', lines), `${label}: ;`])
    }
    const otherwise = () => (dice.percent(50) ? block('else', this.statements(scope, inside)) : [])
    return dice.choose(
      [14, () => [this.assignment(scope)]],
      [this.program.mixWeight, () => [`mix(${scope.expression(2).text});`]],
      [4, () => this.call(scope, context)],
      [1, () => this.stream(scope, context)],
      [2, () => [this.movePointer(scope)].filter(Boolean)],
      [2, () => context.exits.length > 0 && [`${test()} ${dice.pick(context.exits)}`]],
      [1, () => this.result && dice.percent(30) && [`${test()} return ${scope.expression(1).text};`]],
      [4, () => nests && [...block(test(), this.statements(scope, inside)), ...otherwise()]],
      [6, () => nests && this.loop(scope.inner(), inside)],
      [1, () => nests && this.switch(scope, inside)],
      [1, () => nests && skip()],
      [this.program.extensionWeight, () => nests && this.extension(scope.inner(), inside)],
    )
  }

  extension(scope, context) {
    const { dice, program } = this
    const name = program.name('x')
    const type = scope.type()
    const value = () => scope.expression(1).text
    const variableArray = () => {
      const [length, first] = [`${scope.index(9)} + ${window}`, value()]
      const filling = `for (u8 i = 0; i < sizeof ${name} / sizeof *${name}; ++i) ${name}[i] = ${first} ^ i;`
      scope.arrays.push(arrayOf(name, type, window))
      return block('', [`${type} ${name}[${length}];`, filling, ...this.statements(scope, context), `mix(${name}[1]);`])
    }
    // The left operand is a value that nothing on the right can change, and that must outlast it.
    const statementExpression = () =>
      block(
        `{ u32 ${name} = ${value()}; mix(${name} * 3 ^ (`,
        this.statements(scope, context),
        `(u32)${value()}; })); }`,
      )
    const range = () => {
      const [low, high] = [scope.constant('u8').text, literal(type, dice.pick([126, 300, 2 ** 40])).text]
      return [`switch ((${type})${value()}) { case (${type})(${low} / 4) ... ${high}: mix(1); }`]
    }
    const longField = () => {
      const field = dice.pick(program.longFields).text
      return [`records[${scope.index(window)}].${field} ${dice.pick(['=', '^=', '|='])} (u64)${value()};`]
    }
    const orElse = () => [`mix((${type})((${type})${value()} ?: (${type})${value()}));`]
    return dice.pick([variableArray, statementExpression, range, longField, orElse])()
  }

  assignment(scope) {
    const { dice } = this
    const target = scope.place(2, true)
    const { text, type } = target
    const wraps = type[0] === 'u' || type === 'i8'
    const operator = dice.pick(wraps ? ['+=', '-=', '^=', '|=', '&='] : ['^=', '|=', '&='])
    const step = () => dice.pick([`${text}++`, `${text}--`, `++${text}`, `--${text}`])
    return dice.choose(
      [5, () => `${text} = ${scope.expression(dice.below(4)).text};`],
      [4, () => `${text} = ${scope.operation(target, 2).text};`],
      [3, () => `${text} ${operator} ${cast(type === 'i8' ? type : `u${bitsOf(type)}`, scope.expression(1))};`],
      [2, () => wraps && `${step()};`],
      [1, () => wraps && `if (${step()}) mix(${dice.below(99)});`],
    )
  }

  /** The `*to++ = *from++` idiom, up or down, over ranges that may overlap. */
  stream(scope, { rounds }) {
    const { dice } = this
    const [type, step] = [scope.type(), dice.pick(['++', '--'])]
    const start = () => `${this.address(scope, type)} + ${step === '++' ? 0 : window}`
    const next = (name) => (step === '++' ? `*${name}++` : `*--${name}`)
    const loop = `while (left--) ${next('to')} ${dice.pick(['=', '^=', '|='])} ${next('from')};`
    this.cost += rounds * window
    return [`{ ${type} *to = ${start()}, *from = ${start()}; u8 left = ${scope.index(window + 1)}; ${loop} }`]
  }

  movePointer(scope) {
    const pointer = scope.recent(scope.arrays.filter(({ isPointer }) => isPointer))
    if (!pointer || this.dice.percent(40))
      return `*(${this.address(scope, 'Record')}) = *(${this.address(scope, 'Record')});`
    return `${pointer.text} = ${this.address(scope, pointer.type, { mustLast: true })};`
  }

  /** What is assigned is a plain name, so that the order of evaluation cannot matter. */
  call(scope, { rounds }, callee = scope.recent(this.program.functions), first = []) {
    if (!callee || this.cost + rounds * callee.cost > 2 * this.budget) return undefined
    this.cost += rounds * callee.cost
    const argument = ({ type, isPointer, isDepth }, index) =>
      first[index] ??
      (isDepth
        ? `${this.dice.below(4)}`
        : isPointer
          ? this.address(scope, type)
          : scope.expression(this.dice.below(2)).text)
    const unnamed = (callee.unnamed ?? []).map((type) => `(${type})${scope.expression(1).text}`)
    const name = callee.through?.(scope) ?? this.pointers.get(callee) ?? callee.name
    const call = `${name}(${[...callee.parameters.map(argument), ...unnamed].join(', ')})`
    if (!callee.result) return [`${call};`]
    const target = scope.recent(scope.variables.filter(({ fixed }) => !fixed))
    return [this.dice.percent(50) ? `mix(${call});` : `${target.text} = ${call};`]
  }

  switch(scope, context) {
    const { dice } = this
    const type = scope.type()
    const [start, stride] = [dice.pick([0, 0, 1, 5, 120, 250, -4]), dice.pick([1, 1, 2, 37, 256])]
    const labels = new Set(dice.some(1, 14, (index) => literal(type, start + index * stride).text))
    const chosen = dice.percent(70) ? `(i16)(${scope.index(16)} * ${stride} + ${start})` : scope.expression(1).text
    const inside = { ...context, depth: 0, exits: [...context.exits, 'break;'] }
    const heads = [...labels].map((label) => `case ${label}:`)
    if (dice.percent(60)) heads.splice(dice.below(heads.length + 1), 0, 'default:')
    const arm = (head) => block(head, [...this.statement(scope, inside), ...(dice.percent(75) ? ['break;'] : [])])
    return block(`switch ((${type})${chosen})`, heads.flatMap(arm))
  }

  loop(scope, context) {
    const { dice, program } = this
    const lengths = [1, 2, 3, 4, 4, 5, 8, 9, 20, 70, 127, 128, 130, 255, 256, 300]
    const count = dice.pick(lengths.filter((it) => it <= 2 || it * context.rounds * 2 < this.budget - this.cost))
    const type = dice.pick(
      [...scope.palette, 'u16', 'i16'].filter((it) => count + 3 < 2 ** (bitsOf(it) - +(it[0] === 'i'))),
    )
    const name = program.name('k')
    const body = (head, tail, exits = ['break;', 'continue;']) => {
      const inside = { ...context, rounds: context.rounds * count, exits: [...context.exits, ...exits] }
      return block(head, this.statements(scope, inside), tail)
    }
    const counting = () => {
      const end = dice.percent(60) ? count : `${scope.index(count + 1)}`
      const last = count - 1
      scope.variables.push({ text: name, type, fixed: true, limit: count })
      const lines = dice.choose(
        [4, () => body(`for (${name} = 0; ${name} < ${end}; ++${name})`)],
        [1, () => body(`for (${name} = ${dice.below(count)}; ${name} <= ${last}; ${name} += ${dice.between(1, 3)})`)],
        [1, () => body(`for (${name} = 0; ${name} != ${count}; ${name}++)`)],
        [2, () => body(`for (${name} = ${end}; ${name}--; )`)],
        [1, () => body(`for (${name} = ${last}; ${name} != (${type})-1; --${name})`)],
        [2, () => type[0] === 'i' && body(`for (${name} = ${last}; ${name} >= 0; ${name}--)`)],
        [2, () => body(`${name} = 0; do`, `} while (++${name} < ${count});`)],
        [1, () => body(`${name} = ${last}; do`, `} while (${name}--);`)],
        [1, () => body(`${name} = 0; again_${name}:`, `} if (++${name} < ${count}) goto again_${name};`, [])],
      )
      return block('', [`${type} ${name};`, ...lines])
    }
    const wrapping = () => {
      if (count >= 256) return undefined
      const own = `u${bitsOf(scope.type())}`
      const start = dice.pick([-1, -count, 126, 254, 0x7ffe, 0xfffe]) - dice.below(count)
      const [from, to] = [literal(own, start).text, literal(own, start + count).text]
      scope.variables.push({ text: name, type: own, fixed: true })
      const head = dice.percent(50) ? `${from}; ${name} != ${to}; ++` : `${to}; ${name} != ${from}; --`
      return block('', [`${own} ${name};`, ...body(`for (${name} = ${head}${name})`)])
    }
    const walking = () => {
      const array = dice.pick(scope.arrays.filter((it) => it.text && !it.isPointer && !it.fixed && it.length >= count))
      if (!array) return undefined
      const start = dice.below(array.length - count + 1)
      const [from, to] = [`${array.text} + ${start}`, `${array.text} + ${start + count}`]
      scope.arrays.push({ ...program.arrayOf(name, array.type, 1), text: undefined })
      const distance = dice.pick([`${name} - (${from})`, `${to} - 1 - ${name}`])
      scope.variables.push({ text: `(i16)(${distance})`, type: 'i16', fixed: true, limit: count })
      const head = dice.percent(50)
        ? `for (${name} = ${from}; ${name} ${dice.pick(['<', '!='])} ${to}; ++${name})`
        : `for (${name} = ${to}; ${name} > ${from} && (--${name}, 1); )`
      return block('', [`${array.type} *${name};`, ...body(head)])
    }
    const polling = () => {
      program.lines.push(`static volatile u16 ${name}; static u8 poll_${name}(void) { return ${name} && ${name}--; }`)
      return body(`${name} = ${count}; while (poll_${name}())`)
    }
    return dice.choose([8, counting], [1, wrapping], [3, walking], [program.pollWeight, polling])
  }
}
