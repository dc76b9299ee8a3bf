import { sameData } from '../source/same-data.ts'

type Questions = Record<string, (...args: never[]) => unknown>

/** One question with its arguments, shared by all the work that has asked it. */
interface Query {
  readonly question: string
  readonly first: never
  readonly second: never
  /** It stays the same object for as long as it stays equal. */
  answer: unknown
  answeredIn: number
  /** The last work to have asked. */
  asker: Asked | undefined
}

interface Asked {
  readonly queries: Query[]
  readonly answers: unknown[]
}

interface Entry extends Asked {
  readonly input: unknown
  readonly result: unknown
}

/**
 * Keeps the result of a piece of work for as long as its input is the same object, and every question that it asked
 * on the way still gets the same answer.
 */
export class Memo<Source extends Questions> {
  private source: Source | undefined
  private build = 0
  private readonly entries = new Map<string, Entry>()
  /** By question, and then by arguments. */
  private readonly queries = new Map<string, Map<unknown, Query>>()
  private asked: Asked | undefined

  /** Starts a build, in which the answers come from `source`. Once it has given one, that must not change. */
  begin(source: Source): void {
    this.source = source
    this.build++
    this.asked = undefined
  }

  /** The way for the work to ask, with up to two arguments. A result may keep it: it holds on to no build. */
  ask<Name extends keyof Source & string>(question: Name): Source[Name] {
    const known = this.queries.get(question) ?? new Map<unknown, Query>()
    this.queries.set(question, known)
    const recording = (first: never, second: never) => {
      const key = second === undefined ? first : `${first} ${second}`
      let query = known.get(key)
      if (!query) {
        query = { question, first, second, answer: undefined, answeredIn: 0, asker: undefined }
        known.set(key, query)
      }
      const answer = this.answer(query)
      if (this.asked && query.asker !== this.asked) {
        query.asker = this.asked
        this.asked.queries.push(query)
        this.asked.answers.push(answer)
      }
      return answer
    }
    return recording as Source[Name]
  }

  /** What has no answer yet may get one later in the build. */
  private answer(query: Query): unknown {
    if (query.answeredIn === this.build && query.answer !== undefined) return query.answer
    const answer = this.source?.[query.question](query.first, query.second)
    if (!sameData(query.answer, answer)) query.answer = answer
    query.answeredIn = this.build
    return query.answer
  }

  private stillHolds({ queries, answers }: Asked): boolean {
    for (let index = 0; index < queries.length; index++)
      if (this.answer(queries[index]) !== answers[index]) return false
    return true
  }

  /** `work` is given the last result, which it may return again if the new one is no different. */
  get<Result>(key: string, input: unknown, work: (last: Result | undefined) => Result): Result {
    const entry = this.entries.get(key)
    if (entry && entry.input === input && this.stillHolds(entry)) return entry.result as Result
    const outer = this.asked
    const asked: Asked = { queries: [], answers: [] }
    this.asked = asked
    const result = work(entry?.result as Result | undefined)
    this.entries.set(key, { input, result, ...asked })
    this.asked = outer
    return result
  }

  /** Ends a build, and forgets the work and the questions that it had no use for. */
  retain(isWanted: (key: string) => boolean): void {
    for (const key of this.entries.keys()) if (!isWanted(key)) this.entries.delete(key)
    for (const known of this.queries.values()) {
      for (const [key, query] of known) {
        query.asker = undefined
        if (query.answeredIn !== this.build) known.delete(key)
      }
    }
  }
}
