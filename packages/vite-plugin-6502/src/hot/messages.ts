/** What the dev server and the page say to each other, over Vite's own socket. */

import type { DebugMap } from '@hot65/core/debug'
import type { Drawn, Edit, Row } from '@hot65/core/disasm'
import type { Image, ImageDifference } from '@hot65/core/patch'
import type { Program } from '../player/types.ts'

/** One good build. It and a `Revision` are sent as their JSON, which the server passes on unread. */
export interface Release {
  /** Names the import. */
  readonly key: string
  /** Differs whenever anything else here does. */
  readonly version: string
  /** With its bytes in base 64. */
  readonly program: Omit<Program, 'bytes' | 'format'> & { readonly format: string; readonly bytes: string }
  readonly image: Image
}

/** A release in terms of the one before. A page that does not hold that one asks for the whole. */
export interface Revision extends Omit<Release, 'image'> {
  readonly baseVersion: string
  readonly difference: ImageDifference
}

/** From the page, when it has loaded a program: the server answers with what the page has missed. */
export interface Greeting {
  readonly key: string
  readonly version: string | undefined
}

/** How the latest build went. Every page hears it at each change, at each save while it fails, and after a greeting. */
export interface Verdict {
  readonly key: string
  readonly hasFailed: boolean
  readonly warnings: readonly string[]
}

/** From a page whose program has failed. The server answers with Vite's own error message, whose `program` is `key`. */
export interface ErrorRequest {
  readonly key: string
  /** A worker has no overlay, and cannot tell which page is its own. */
  readonly isForAllPages: boolean
}

/** A long build has begun, or ended. */
export interface Building {
  /** The import's key. */
  readonly program: string
  readonly busy: boolean
}

/** From the page. The server answers with the same, and with the map if that version is still its latest. */
export interface DebugRequest {
  readonly key: string
  readonly version: string
  readonly cpu: string
}

export interface DebugAnswer extends DebugRequest {
  readonly map?: DebugMap
  readonly problem?: string
}

/** With the map as its JSON. */
export type SentDebugAnswer = Omit<DebugAnswer, 'map'> & { readonly map?: string }

export const events = {
  debug: 'hot65:debug',
  greeting: 'hot65:greeting',
  release: 'hot65:release',
  revision: 'hot65:revision',
  verdict: 'hot65:verdict',
  errorRequest: 'hot65:error-request',
  building: 'hot65:building',
} as const

export const disasmEvent = 'hot65:disasm'

/** From the disassembler's panel. The server makes the edit or undoes the last, saves the project, and answers. */
export interface DisasmRequest {
  readonly key: string
  readonly edit?: Edit
  readonly undo?: boolean
}

export interface Listing {
  readonly rows: readonly Row[]
  readonly pictures: readonly (readonly [offset: number, pictures: readonly Drawn[]])[]
  /** The kinds of picture. */
  readonly generators: readonly string[]
  readonly canUndo: boolean
  readonly projectName: string
}

export interface DisasmAnswer {
  readonly key: string
  readonly listing?: Listing
  readonly problem?: string
}
