import { sameData } from '../source/same-data.ts'

type Questions = Record<string, (...args: never[]) => unknown>

interface Asked {
  readonly question: string
  readonly args: never[]
  answer: unknown
}

/**
 * Keeps the result of a piece of work for as long as its input is the same object, and every question that it asked
 * on the way still gets the same answer.
 */
export class Memo<Source extends Questions> {
  /** Where the answers come from at present. */
  source: Source | undefined
  private readonly entries = new Map<string, { input: unknown; asked: Asked[]; result: unknown }>()
  private asked: Asked[] = []
  /** By first argument, to leave out repeats. */
  private seen = new Map<unknown, Asked>()

  /** The way for the work to ask, with up to two arguments. A result may keep it: it holds on to no build. */
  ask<Name extends keyof Source & string>(question: Name): Source[Name] {
    const recording = (...args: never[]) => {
      const last = this.seen.get(args[0])
      if (last?.question === question && last.args[1] === args[1]) return last.answer
      const answer = this.source?.[question](...args)
      const asked = { question, args, answer }
      this.seen.set(args[0], asked)
      this.asked.push(asked)
      return answer
    }
    return recording as Source[Name]
  }

  /** `work` is given the last result, which it may return again if the new one is no different. */
  get<Result>(key: string, input: unknown, work: (last: Result | undefined) => Result): Result {
    const entry = this.entries.get(key)
    const stillHolds = (asked: Asked) => {
      const answer = this.source?.[asked.question](asked.args[0], asked.args[1])
      if (answer === asked.answer) return true
      if (!sameData(asked.answer, answer)) return false
      asked.answer = answer
      return true
    }
    if (entry && entry.input === input && entry.asked.every(stillHolds)) return entry.result as Result
    const { asked, seen } = this
    this.asked = []
    this.seen = new Map()
    const result = work(entry?.result as Result | undefined)
    this.entries.set(key, { input, asked: this.asked, result })
    this.asked = asked
    this.seen = seen
    return result
  }

  /** Ends a build, and forgets the work that it had no use for. */
  retain(isWanted: (key: string) => boolean): void {
    this.asked = []
    this.seen = new Map()
    for (const key of this.entries.keys()) if (!isWanted(key)) this.entries.delete(key)
  }
}
