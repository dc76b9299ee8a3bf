import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import type { TestContext } from 'vitest'

/** The path of a command on PATH, if it is there. */
export function findCommand(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path))
}

/**
 * Skips the running test, naming the install command, unless `what` (a command, or an absolute path) is there.
 * With HOT65_REQUIRE_ORACLES set, as in CI, the test fails instead.
 */
export function need(context: TestContext, what: string, debianPackage: string): string {
  const path = what.startsWith('/') ? (existsSync(what) ? what : undefined) : findCommand(what)
  if (path) return path
  const advice = `needs ${what}: apt-get install ${debianPackage}`
  if (process.env.HOT65_REQUIRE_ORACLES) throw new Error(advice)
  console.warn(`skipped "${context.task.name}", which ${advice}`)
  return context.skip(advice)
}
