/**
 * The engine makes code fast only once it has run a good deal, and a first build leaves the compiler at a third of its
 * speed. So while the thread has nothing to do, it builds a copy of the program, saves its sources, and builds again.
 */
import { describeImage, differenceOf, type Files, installation, Project } from '@hot65/core'
import type { Order } from './jobs.ts'

/** In all, for as long as the thread lives. */
const most = { milliseconds: 6000, rounds: 5 }
const savesPerRound = 8

/** `files`, but the one that is `saved` has a new line at its end. */
class SavedAgain implements Files {
  saved: string | undefined
  private readonly files: Files

  constructor(files: Files) {
    this.files = files
  }

  read(path: string): Uint8Array | undefined {
    const bytes = this.files.read(path)
    return bytes && path === this.saved ? Buffer.concat([bytes, Buffer.from('\n')]) : bytes
  }

  list = (directory: string) => this.files.list?.(directory)
  realPath = (path: string) => this.files.realPath?.(path)
}

export class Rehearsal {
  private readonly files: Files
  private order: Order | undefined
  private milliseconds = 0
  private rounds = 0

  constructor(files: Files) {
    this.files = files
  }

  offer(order: Order): void {
    this.order = order
  }

  /** `checkpoint` throws when there is real work to do. */
  goOn(checkpoint: () => void): void {
    const start = performance.now()
    const hasTime = () => this.milliseconds + performance.now() - start < most.milliseconds
    const timed = () => {
      checkpoint()
      if (!hasTime()) throw new Error('rehearsed enough')
    }
    try {
      for (; this.order && this.rounds < most.rounds && hasTime(); this.rounds++) this.round(this.order, timed)
    } finally {
      this.milliseconds += performance.now() - start
    }
  }

  private round({ entry, options, format }: Order, checkpoint: () => void): void {
    const files = new SavedAgain(this.files)
    const project = new Project(files, entry, options)
    const { link, translated } = project.build(format, checkpoint)
    if (!link) return
    let last = { link, image: describeImage(link) }
    const sources = translated.filter((path) => !path.startsWith(`${installation.home}/`))
    for (let save = 0; save < savesPerRound && sources.length > 0; save++) {
      files.saved = sources[save % sources.length]
      const { link } = project.build(format, checkpoint)
      if (!link) return
      const image = describeImage(link, last)
      JSON.stringify(differenceOf(last.image, image))
      last = { link, image }
    }
  }
}
