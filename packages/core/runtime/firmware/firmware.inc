; The C64's own documented variables, and its side of what the shared routines ask for.

        .include "common.inc"

; BASIC
SYSADR  = $14           ; the address that SYS calls
INDEX   = $22
TXTTAB  = $2B           ; six more pointers follow: VARTAB, ARYTAB, STREND, FRETOP, FRESPC, MEMSIZ
FRETOP  = $33
BASTOP  = $37
TEMPF1  = $57
TEMPF2  = $5C
FAC     = $61           ; an exponent, four bytes of mantissa and a sign
NUMBER  = FAC+1
CHRGET  = $73
TXTPTR  = $7A
RNDX    = $8B           ; the seed

ILLEGAL_QUANTITY = 14
SKIP_TWO = $2C          ; BIT, with the next two bytes as its address

; The keyboard and the screen editor
LSTX    = $C5           ; the key of the last scan
NDX     = $C6           ; how many keys wait in KEYD
RVS     = $C7
INDX    = $C8           ; where the input line ends
LXSP    = $C9           ; the row and column where input began
SFDX    = $CB           ; the key of this scan
BLNSW   = $CC           ; 0 to blink the cursor
BLNCT   = $CD
GDBLN   = $CE           ; the character under the cursor
BLNON   = $CF
CRSW    = $D0           ; not 0 while CHRIN hands out a line
PNT     = $D1           ; the cursor's line in screen memory
PNTR    = $D3           ; the cursor's place in its line
QTSW    = $D4
LNMX    = $D5           ; that line's last place: 39 or 79
TBLX    = $D6           ; the cursor's row
DATA    = $D7
INSRT   = $D8           ; how many inserted places are yet to be filled
LDTB1   = $D9           ; for each row, bit 7 is clear if it continues the row above
USER    = $F3           ; the cursor's line in colour memory
KEYTAB  = $F5

LAT     = $0259
FAT     = $0263
SAT     = $026D
KEYD    = $0277
MEMSTR  = $0281
MEMSIZ  = $0283
TIMOUT  = $0285
COLOR   = $0286
GDCOL   = $0287
HIBASE  = $0288
XMAX    = $0289
RPTFLG  = $028A
KOUNT   = $028B
DELAY   = $028C
SHFLAG  = $028D
LSTSHF  = $028E
KEYLOG  = $028F
MODE    = $0291         ; bit 7 locks the character set
AUTODN  = $0292         ; not 0 while the user types
LINTMP  = $02A5
PALNTS  = $02A6
CARTRIDGE       = $8000
BASIC           = $A000

COLUMNS = 40
NO_KEY  = 64
KEY_LINES = 8
CHARACTER_BASE = VIC_MEMORY
CASE_LOCK = MODE

; A file's name and data are in the memory that the CPU sees. Each of these takes an index in Y, which it keeps.
.macro read_name
        lda (FNADR),y
.endmacro

.macro read_data pointer
        lda (pointer),y
.endmacro

.macro write_data pointer
        sta (pointer),y
.endmacro

.macro compare_data pointer
        cmp (pointer),y
.endmacro

; Drives keyboard line X, or with `select_lines` those that are 0 in Y.
.macro select_line
        lda line_masks,x
        sta CIA1+PORT_A
.endmacro

.macro select_lines
        sty CIA1+PORT_A
.endmacro

.macro key_table c64_address, c128_address
        at c64_address
.endmacro

; The C64 has no further keys, and nothing comes between a key and the buffer.
.macro extra_keys
.endmacro

.macro release_extra_lines
.endmacro

offer_key = buffer_key
