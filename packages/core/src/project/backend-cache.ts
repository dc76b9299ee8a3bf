import type { Convention } from '../codegen/select-calls.ts'
import type { IrFunction } from '../ir/ir.ts'
import type { Callees } from '../opt/callees.ts'
import type { Facts } from '../opt/facts.ts'
import type { Prepared } from '../opt/pipeline.ts'
import { AnalysisCache } from './analysis-cache.ts'
import { Memo } from './memo.ts'

/** All that the work on one function may ask about the rest of the program. */
export type Questions = Omit<Facts, 'platform'> & {
  /** A number that changes when the function's optimised body does, if `Callees` would give that. */
  bodyVersion(name: string, mostCost: number): number | undefined
  returningByte: Callees['returningByte']
  convention(name: string): Convention | undefined
  spareZeroPage(): number
}

/** What the back end keeps between builds of one program, so that an edit costs only the functions that it reaches. */
export class BackendCache {
  /** By name: a unit that is compiled again brings new objects for all its functions. */
  readonly prepared = new Map<string, { latest: IrFunction; readonly result: Prepared }>()
  readonly analysis = new AnalysisCache()
  readonly memo = new Memo<Questions>()
  versions = 0
  /** A traced function's place in the source matters too, so nothing is reused for merely being equal. */
  readonly isTraced: boolean
  private forTracing: BackendCache | undefined

  constructor(isTraced = false) {
    this.isTraced = isTraced
  }

  get traced(): BackendCache {
    this.forTracing ??= new BackendCache(true)
    return this.forTracing
  }
}
