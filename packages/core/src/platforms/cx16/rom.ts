/** The firmware's ROM: the jump table, the vectors, and the little that must be real code. Each routine is one RTS. */
import { audioTable } from './audio/audio-bank.ts'
import { romStart } from './board.ts'
import { mathsStart, mathsTable } from './maths.ts'

/** The documented entries, three bytes apart. */
const tableStart = 0xfea8
const table = `extapi16 extapi - MCIOUT i2c_batch_read i2c_batch_write BSAVE kbdbuf_peek kbdbuf_get_modifiers kbdbuf_put
  i2c_read_byte i2c_write_byte monitor entropy_get keymap console_set_paging_message console_put_image console_init
  console_put_char console_get_char memory_fill memory_copy memory_crc memory_decompress sprite_set_image
  sprite_set_position FB_init FB_get_info FB_set_palette FB_cursor_position FB_cursor_next_line FB_get_pixel
  FB_get_pixels FB_set_pixel FB_set_pixels FB_set_8_pixels FB_set_8_pixels_opaque FB_fill_pixels FB_filter_pixels
  FB_move_pixels GRAPH_init GRAPH_clear GRAPH_set_window GRAPH_set_colors GRAPH_draw_line GRAPH_draw_rect
  GRAPH_move_rect GRAPH_draw_oval GRAPH_draw_image GRAPH_set_font GRAPH_get_char_size GRAPH_put_char MACPTR enter_basic
  CLOSE_ALL clock_set_date_time clock_get_date_time joystick_scan joystick_get LKUPLA LKUPSA screen_mode
  screen_set_charset - mouse_config mouse_get JSRFAR mouse_scan fetch stash - PRIMM`
/** After the version byte. */
const commodoreStart = 0xff81
const commodoreTable = `CINT IOINIT RAMTAS RESTOR VECTOR SETMSG SECOND TKSA MEMTOP MEMBOT kbd_scan SETTMO ACPTR CIOUT UNTLK
  UNLSN LISTEN TALK READST SETLFS SETNAM OPEN CLOSE CHKIN CHKOUT CLRCHN BASIN BSOUT LOAD SAVE SETTIM RDTIM STOP GETIN
  CLALL UDTIM SCREEN PLOT IOBASE`

export const RomBank = { basic: 4, audio: 10 } as const
/** The tables that only one bank has. */
const bankedTables = [
  { bank: RomBank.audio, start: romStart, names: audioTable },
  { bank: RomBank.basic, start: mathsStart, names: mathsTable },
]

/** Whether a bank has something other than the firmware's routine at an address. */
export function isInAnotherBank(address: number, selected: number): boolean {
  return bankedTables.some(
    ({ bank, start, names }) => bank !== selected && address >= start && address < start + 3 * names.length,
  )
}

/** By the number in A, from 1. */
export const extendedCalls =
  `clear_status getlfs mouse_sprite_offset joystick_ps2_keycodes iso_cursor_char ps2kbd_typematic
  pfkey ps2data_fetch ps2data_raw cursor_blink led_update mouse_set_position scnsiz kbd_leds memory_decompress_from_func
  default_palette has_machine_property kbdbuf_get kbdbuf_clear blink_enable`.split(/\s+/)

export const firstVector = 0x314
const vectored = 'irq brk nmi OPEN CLOSE CHKIN CHKOUT CLRCHN BASIN BSOUT STOP GETIN CLALL key LOAD SAVE'.split(' ')
/** Where each vector leads at first. */
export const defaultVectors = vectored.map((_, index) => 0xe000 + 8 * index)

export const Entry = { interrupt: 0xe100, nmi: 0xe120, returned: 0xe130, farReturn: 0xe140 } as const

/** That of the Programmer's Reference which the firmware follows. Builds before the first release count down. */
const version = -49
const op = {
  pha: 0x48,
  phx: 0xda,
  phy: 0x5a,
  pla: 0x68,
  plx: 0xfa,
  ply: 0x7a,
  tsx: 0xba,
  rts: 0x60,
  rti: 0x40,
  cli: 0x58,
  ldaX: 0xbd,
  ldaZero: 0xa5,
  and: 0x29,
  bne: 0xd0,
  bra: 0x80,
  jmpVia: 0x6c,
  wai: 0xcb,
  stp: 0xdb,
}
const jumpVia = (vector: number) => [op.jmpVia, (firstVector + 2 * vector) & 0xff, firstVector >> 8]

/** Fills in the ROM. Gives the name of the routine at each address, and an empty name where there is real code. */
export function writeRom(memory: Uint8Array): Map<number, string> {
  const names = new Map<number, string>()
  const place = (address: number, name: string, ...code: number[]) => {
    memory.set(code, address)
    for (const offset of code.keys()) names.set(address + offset, offset === 0 ? name : '')
  }
  memory.fill(op.stp, romStart)
  for (const [start, text] of [
    [tableStart, table],
    [commodoreStart, commodoreTable],
  ] as const) {
    for (const [index, name] of text.split(/\s+/).entries()) {
      if (vectored.includes(name)) place(start + 3 * index, '', ...jumpVia(vectored.indexOf(name)))
      else if (name !== '-') place(start + 3 * index, name, op.rts)
    }
  }
  for (const table of bankedTables)
    for (const [index, name] of table.names.entries()) place(table.start + 3 * index, name, op.rts)
  for (const [index, name] of vectored.entries()) place(defaultVectors[index], name, op.rts)
  place(defaultVectors[0], 'irq', op.ply, op.plx, op.pla, op.rti)
  // The B flag of the saved status chooses between the first two vectors.
  const breakTest = [op.tsx, op.ldaX, 0x04, 0x01, op.and, 0x10, op.bne, 3]
  place(Entry.interrupt, '', op.pha, op.phx, op.phy, ...breakTest, ...jumpVia(0), ...jumpVia(1))
  place(Entry.nmi, '', op.pha, op.ldaZero, 1, op.pha, ...jumpVia(2))
  place(Entry.returned, 'ready', op.cli, op.wai, op.bra, -3)
  place(Entry.farReturn, 'far return', op.rts)
  memory[commodoreStart - 1] = version
  memory.set(
    [Entry.nmi, Entry.returned, Entry.interrupt].flatMap((it) => [it & 0xff, it >> 8]),
    0xfffa,
  )
  return names
}
