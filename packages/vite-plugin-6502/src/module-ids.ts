/** Finds the file that an import names, and gives its module an id. */
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, isAbsolute, resolve } from 'node:path'
import { packPath, slashed, unpackPath } from '@hot65/core/served-files'
import type { Context, RollupPlugin } from './hooks.ts'
import { candidateIds, dataImportOf, isOurs } from './imports/table.ts'
import { splitId } from './request.ts'
import type { Settings } from './settings.ts'

/** Of the ids of modules that Vite could not name by their paths. */
const idPrefix = '\0hot65:'
/** Of the specifiers that name a file wherever they stand. */
const specifierPrefix = 'virtual:hot65:'
/** Vite takes `#` for the start of a fragment, and `%` for that of an escape. */
const awkward = /[#%]/

/** The absolute path and the query that an id stands for. */
export function plainId(root: string, id: string): string {
  return id.startsWith(idPrefix) ? unpackPath(root, id.slice(idPrefix.length)) : id
}

export function specifierOf(root: string, path: string, query: string): string {
  return specifierPrefix + packPath(root, path, query)
}

/** The path that a relative name stands for. */
export function besideImporter(name: string, importer: string | undefined): string | undefined {
  if (!importer || !/^\.\.?\//.test(name)) return undefined
  return slashed(resolve(dirname(splitId(importer)[0]), name))
}

export function idsPlugin(settings: Settings): RollupPlugin {
  const isAwkward = (path: string) =>
    awkward.test(path.startsWith(`${settings.root}/`) ? path.slice(settings.root.length) : path)

  function idOf(path: string, query: string): string {
    const needsOwnId = isAwkward(path + query) || dataImportOf(path + query)?.needsOwnId
    return needsOwnId ? idPrefix + packPath(settings.root, path, query) : path + query
  }

  /** The bundler is asked without the query, which Rollup would take for a part of the name. */
  async function find(context: Context, name: string, importer: string | undefined): Promise<string | undefined> {
    const beside = besideImporter(name, importer)
    if (beside && isAwkward(beside)) return beside
    const found = await context.resolve(name, importer)
    // A file that is missing is reported by `load`, which also waits for it.
    if (!found) return beside
    // Vite gives a file in `node_modules` a version, under which the browser would keep it for ever.
    const [path] = splitId(found.id)
    return !found.external && isAbsolute(path) ? slashed(path) : undefined
  }

  return {
    name: 'hot65:ids',
    resolveId: {
      filter: { id: new RegExp(`^${specifierPrefix}|${candidateIds.source}`, 'i') },
      async handler(specifier, importer) {
        if (specifier.startsWith(specifierPrefix)) {
          const id = unpackPath(settings.root, specifier.slice(specifierPrefix.length))
          return isOurs(id) ? idOf(...splitId(id)) : undefined
        }
        if (!isOurs(specifier)) return undefined
        const [name, query] = splitId(specifier)
        const path = await find(this, name, importer)
        return path && isOurs(path + query) ? idOf(path, query) : undefined
      },
    },
  }
}

const ownPackages = /^(?:hot65|vite-plugin-6502|@hot65\/core)(?:\/|$)/

/** Rollup finds no package by itself. This finds the player and its parts, if no other plugin has. */
export function ownPackagesPlugin(): RollupPlugin {
  return {
    name: 'hot65:packages',
    resolveId: {
      order: 'post',
      filter: { id: ownPackages },
      handler(specifier, importer) {
        if (!ownPackages.test(specifier) || !importer || !existsSync(importer)) return undefined
        try {
          return createRequire(importer).resolve(specifier)
        } catch {
          // The bundler says that it is missing.
          return undefined
        }
      },
    },
  }
}
