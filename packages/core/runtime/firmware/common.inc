; The documented variables and registers that the C64 and the C128 share, and the macros that lay out a ROM.

; Files and the clock
STATUS  = $90
STKEY   = $91           ; the keyboard line that holds STOP
VERCK   = $93           ; 0 to load, else verify
LDTND   = $98           ; how many files are open
DFLTN   = $99           ; the input device
DFLTO   = $9A           ; the output device
MSGFLG  = $9D
TIME    = $A0           ; jiffies, high byte first
SAL     = $AC           ; the save pointer, which scrolling borrows
EAL     = $AE           ; the load pointer, which scrolling borrows
TAPE1   = $B2
FNLEN   = $B7
LA      = $B8
SA      = $B9
FA      = $BA
FNADR   = $BB
STAL    = $C1
MEMUSS  = $C3

STACK   = $0100
IERROR  = $0300
IMAIN   = $0302

CINV    = $0314
CBINV   = $0316
NMINV   = $0318
IOPEN   = $031A
ICLOSE  = $031C
ICHKIN  = $031E
ICKOUT  = $0320
ICLRCH  = $0322
IBASIN  = $0324
IBSOUT  = $0326
ISTOP   = $0328
IGETIN  = $032A
ICLALL  = $032C
ILOAD   = $0330
ISAVE   = $0332

VIC             = $D000
VIC_CONTROL     = $D011
VIC_MEMORY      = $D018
SID_VOLUME      = $D418
COLOR_RAM       = $D800
CIA1            = $DC00
CIA2            = $DD00
PORT_A          = 0
PORT_B          = 1
DIRECTION_A     = 2
DIRECTION_B     = 3
TIMER_A         = 4
INTERRUPTS      = 13
CONTROL_A       = 14
CONTROL_B       = 15

ROWS    = 25
RETURN  = $0D
SPACE   = $20

DOWN            = $11
DELETE          = $14
RIGHT           = $1D
QUOTE           = $22
LOWER_CASE      = $02                   ; in VIC_MEMORY
LIGHT_BLUE      = 14

; What the emulator does for the firmware. src/machine/commodore/firmware-host.ts has the same list.
HOST_ATTENTION  = $10   ; sends A on the serial bus under ATN
HOST_SEND       = $11   ; sends A to the listener
HOST_RECEIVE    = $12   ; reads A from the talker, and sets N and Z
HOST_BREAK      = $13   ; stops, naming the BRK
HOST_STANDARD   = $14   ; reads A: 1 on a PAL machine, 0 on an NTSC one
HOST_C64_MODE   = $15   ; stops, since a C128 is asked to become a C64
HOST_ERROR      = $16   ; stops, naming BASIC's error X
HOST_FLOAT      = $40   ; and on: the routines of floats.inc

JAM = $02

; The bus services report in STATUS, and keep X and Y.
.macro host service
        .byte JAM, service
.endmacro

; Moves on to an address. Whatever runs into the gap stops the machine.
.macro at address
        .res address - *, JAM
.endmacro

; Moves on to an address that programs may call.
.macro entry address
        at address
        .export .ident(.sprintf("entry_%04X", address)) := address
.endmacro

; An entry whose work is done elsewhere.
.macro forward address, routine
        entry address
        jmp routine
.endmacro

; A row of an editor's table of control codes.
.macro control code, routine
        .byte code
        .word routine - 1
.endmacro

; The control codes of the sixteen colours.
.macro color_table
color_codes:
        .byte $90, $05, $1C, $9F, $9C, $1E, $1F, $9E, $81, $95, $96, $97, $98, $99, $9A, $9B
.endmacro
