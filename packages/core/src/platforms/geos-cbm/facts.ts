import { between } from '../../source/ranges.ts'
import { chipsAtD000, kernalVectors } from '../commodore-facts.ts'
import { type Platform, platform } from '../platform.ts'

const sleeps = ['Sleep', '_geos_sleep']
const dialogs = ['Ok', 'OkCancel', 'YesNo', 'GetString', 'FileSelect'].map((it) => `DlgBox${it}`)

/** What holds of GEOS on any computer. */
export const geos = {
  blockingCalls: ['MainLoop', 'DoDlgBox', 'MessageBox', ...sleeps, ...dialogs],
  eventCalls: sleeps,
  neededSegment: {
    name: 'DIRENTRY',
    advice:
      'a GEOS application needs a .grc file with a HEADER among its sources; name it with #pragma link("app.grc")',
  },
} satisfies Partial<Platform>

export const geosCbm = platform('geos-cbm', 'GEOS GEOS_CBM', {
  ...geos,
  libraryFolders: ['common', 'geos-cbm'],
  containers: ['cvt', 'geos-disk', 'bin'],
  io: chipsAtD000,
  bankWindows: [between(0xa000, 0xbfff), between(0xd000, 0xffff)],
  vectors: kernalVectors,
})
