/**
 * Random expressions with no side effect and no undefined behaviour. Each conversion that a 16-bit `int` would make
 * is written out, so a compiler with a wider `int` gives the same value.
 */

export class Dice {
  constructor(seed) {
    this.state = Math.imul(seed + 1, 0x9e3779b1)
  }

  below(limit) {
    this.state = (this.state + 0x7f4a7c15) | 0
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b)
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
    return ((bits ^ (bits >>> 16)) >>> 0) % limit
  }

  between = (low, high) => low + this.below(high - low + 1)
  percent = (chance) => this.below(100) < chance
  pick = (list) => list[this.below(list.length)]
  some = (low, high, make) => Array.from({ length: this.between(low, high) }, (_, index) => make(index))

  /** Tries the weighted choices until one gives something. */
  choose(...choices) {
    const total = choices.reduce((sum, [weight]) => sum + weight, 0)
    for (;;) {
      let roll = this.below(total)
      const made = choices.find(([weight]) => {
        roll -= weight
        return roll < 0
      })[1]()
      if (made) return made
    }
  }
}

export const shortTypes = ['u8', 'i8', 'u16', 'i16', 'u32', 'i32']
export const types = [...shortTypes, 'u64', 'i64']
export const bitsOf = (type) => Number(type.slice(1))
const promoted = (type) => (bitsOf(type) === 8 ? 'i16' : type)
const unsignedOf = (type) => `u${bitsOf(type)}`
const edges = [0, 1, 2, 7, 8, 127, 128, 129, 254, 255, 256, 257, 0x7fff, 0x8000, 0xff00, 0xffff, 0x10000, 2 ** 31]

function common(left, right) {
  const [a, b] = [promoted(left.type), promoted(right.type)]
  return bitsOf(a) !== bitsOf(b) ? (bitsOf(a) > bitsOf(b) ? a : b) : a === b ? a : unsignedOf(a)
}

export const cast = (type, value) => (value.type === type ? value.text : `(${type})${value.text}`)
const typed = (type, text) => ({ type, text: `(${type})(${text})` })

export function literal(type, number) {
  const value = (type[0] === 'u' ? BigInt.asUintN : BigInt.asIntN)(bitsOf(type), BigInt(number))
  if (bitsOf(type) === 64) return { type, text: `(${type})0x${BigInt.asUintN(64, value).toString(16)}ull` }
  return { type, text: value === -(2n ** 31n) ? '(i32)0x80000000' : `(${type})${value}${type === 'u32' ? 'u' : ''}` }
}

/**
 * What a place in a function can see. A variable is `{ text, type }`, with `fixed` if it may not be assigned and
 * `limit` if it is known to be less than that. An array has a `length`, and `at(index)` gives an element.
 */
export class Scope {
  constructor({ dice, palette, deepest }, parent) {
    Object.assign(this, { dice, palette, deepest })
    for (const list of ['variables', 'arrays', 'pureFunctions']) this[list] = [...(parent?.[list] ?? [])]
  }

  inner = () => new Scope(this, this)
  type = () => this.dice.pick(this.palette)

  /** What was declared last is likelier. */
  recent(list) {
    return this.dice.pick(this.dice.percent(60) ? list.slice(-5) : list)
  }

  constant(type = this.type()) {
    const { dice } = this
    const numbers = [dice.below(12), dice.below(300), dice.pick(edges), -dice.below(9), 2 ** dice.below(bitsOf(type))]
    const long = (high) => (BigInt(high) << 32n) + BigInt(dice.pick([0, -1, dice.below(2 ** 32)]))
    if (bitsOf(type) === 64) numbers.push(long(dice.pick(edges)), long(dice.below(2 ** 32)), long(dice.below(2 ** 32)))
    return literal(type, dice.pick([...numbers, dice.below(2 ** 32)]))
  }

  /** A number from 0 to `length - 1`. */
  index(length, depth = 1) {
    const { dice } = this
    const counter = this.recent(this.variables.filter(({ limit }) => limit <= length))
    const mask = 2 ** Math.floor(Math.log2(length)) - 1
    const operand = () => this.expression(depth - 1)
    return dice.choose(
      [2, () => `${dice.below(length)}`],
      [6, () => counter?.text],
      [3, () => counter && `(${counter.text} + ${dice.below(length - counter.limit + 1)})`],
      [2, () => counter && `(${dice.between(counter.limit - 1, length - 1)} - ${counter.text})`],
      [2, () => counter && `(${counter.text} * ${Math.min(5, Math.floor(length / counter.limit))})`],
      [3, () => depth > 0 && `(${operand().text} & ${mask})`],
      [1, () => depth > 0 && `(${cast(dice.pick(['u8', 'u16']), operand())} % ${length})`],
      [3, () => depth > 0 && length >= 256 && `(${cast('u8', operand())} + ${dice.below(length - 255)})`],
    )
  }

  place(depth, isWritten = false) {
    const fits = ({ fixed }) => !(isWritten && fixed)
    const array = this.dice.percent(40) && this.recent(this.arrays.filter(fits))
    if (!array) return this.recent(this.variables.filter(fits))
    return array.at(this.index(array.length, depth), this, depth)
  }

  condition(depth) {
    const { dice } = this
    const comparison = () => {
      const left = this.expression(depth - 1)
      const right = dice.percent(50) ? this.constant(left.type) : this.expression(depth - 1)
      const type = common(left, right)
      return `(${cast(type, left)} ${dice.pick(['<', '<=', '>', '>=', '==', '!='])} ${cast(type, right)})`
    }
    return dice.choose(
      [8, comparison],
      [2, () => `${dice.pick(['', '!'])}${this.expression(depth - 1).text}`],
      [2, () => depth > 0 && `(${this.condition(depth - 1)} ${dice.pick(['&&', '||'])} ${this.condition(depth - 1)})`],
    )
  }

  operation(left, depth) {
    const { dice } = this
    const right = dice.percent(45) ? this.constant(left.type) : this.expression(depth - 1)
    const type = common(left, right)
    const wrapping = (operator) =>
      typed(type, `${cast(unsignedOf(type), left)} ${operator} ${cast(unsignedOf(type), right)}`)
    const shift = () => {
      const own = promoted(left.type)
      const count = dice.percent(75) ? dice.below(bitsOf(own)) : `(${right.text} & ${dice.pick([3, bitsOf(own) - 1])})`
      return typed(
        own,
        dice.percent(50) ? `${left.text} >> ${count}` : `1u * ${cast(unsignedOf(own), left)} << ${count}`,
      )
    }
    const division = () => {
      const fixed = literal(type, dice.pick([1, 2, 3, 4, 7, 10, 16, 100, 255, 256, 1000, 0x4000, -2, -7, -256]))
      // Neither 0 nor -1.
      const varying = `(${cast(type, right)} ${type[0] === 'u' ? '| 1' : '& ~1 | 2'})`
      return typed(type, `${cast(type, left)} ${dice.pick('/%')} ${dice.percent(60) ? fixed.text : varying}`)
    }
    return dice.choose(
      [7, () => wrapping(dice.pick('+-'))],
      [5, () => wrapping(dice.pick('&|^'))],
      [2, () => wrapping('* 1u *')],
      [4, shift],
      [2, division],
    )
  }

  expression(wanted) {
    const { dice } = this
    const depth = Math.min(wanted, this.deepest)
    if (depth <= 0) return dice.percent(8) ? this.constant() : this.place(0)
    const operand = () => this.expression(depth - 1)
    const unary = () => {
      const value = operand()
      return typed(promoted(value.type), `${dice.pick('-~')}${cast(unsignedOf(promoted(value.type)), value)}`)
    }
    const choice = () => {
      const [yes, no] = [operand(), operand()]
      const type = common(yes, no)
      return typed(type, `${this.condition(depth - 1)} ? ${cast(type, yes)} : ${cast(type, no)}`)
    }
    const call = () => {
      const callee = dice.pick(this.pureFunctions)
      return callee && typed(callee.result, `${callee.name}(${callee.parameters.map(() => operand().text).join(', ')})`)
    }
    return dice.choose(
      [6, () => this.place(depth)],
      [12, () => this.operation(operand(), depth)],
      [3, () => typed(dice.pick([...shortTypes, ...this.palette.filter((it) => bitsOf(it) === 64)]), operand().text)],
      [1, unary],
      [1, () => typed('i16', `!!${this.condition(depth - 1)}`)],
      [1, choice],
      [1, call],
    )
  }
}
