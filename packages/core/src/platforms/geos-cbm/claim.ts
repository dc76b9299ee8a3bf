import { loadAddressOf } from '../../formats/cvt.ts'
import { applicationOn, diskFor, geosFormatOf } from '../../formats/geos-disk.ts'
import type { Claim } from '../../machine/system.ts'

export const geosClaim: Claim = {
  claims: ({ format, bytes }) => geosFormatOf(format, bytes) !== undefined,
  loadAddress: ({ format, bytes }) => loadAddressOf(applicationOn(diskFor(format, bytes))),
}
