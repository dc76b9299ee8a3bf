; The system variables of the Plus/4 and the C16, and their TED chip.

XSIZE                 = 40
YSIZE                 = 25

; BASIC
TMPPTR               := $22
VARTAB               := $2D     ; where its variables begin
MEMSIZE              := $37     ; the top of its memory
TXTPTR               := $3B     ; the next character of the program
BASIC_BUF            := $0200   ; the input line
BASIC_BUF_LEN         = 89
FETCH                := $0494   ; reads RAM under the ROMs

; The KERNAL
TIME                 := $A3     ; jiffies, high byte first
FNAM_LEN             := $AB
LFN                  := $AC
SECADR               := $AD
DEVNUM               := $AE
FNAM                 := $AF
FNBUF                := $025E

; The screen editor and the keyboard
RVS                  := $C2
SCREEN_PTR           := $C8
CURS_X               := $CA
CURS_Y               := $CD
CRAM_PTR             := $EA
KEY_COUNT            := $EF
CHARCOLOR            := $053B
KBDREPEAT            := $0540
KBDREPEATRATE        := $0541
KBDREPEATDELAY       := $0542
FKEY_COUNT           := $055D
FKEY_SPACE           := $055F
FKEY_ORIG            := $F3D2   ; the function keys' texts in ROM

; RAM vectors
IRQVec               := $0314
BRKVec               := $0316
NMIVec               := $0318

; TED
TED_T1LO             := $FF00
TED_T1HI             := $FF01
TED_T2LO             := $FF02
TED_T2HI             := $FF03
TED_T3LO             := $FF04
TED_T3HI             := $FF05
TED_MULTI1           := $FF07
TED_KBD              := $FF08
TED_CURSHI           := $FF0C
TED_CURSLO           := $FF0D
TED_V1FRQLO          := $FF0E
TED_V2FRQLO          := $FF0F
TED_V2FRQHI          := $FF10
TED_CLK              := $FF13
TED_BGCOLOR          := $FF15
TED_COLOR1           := $FF16
TED_COLOR2           := $FF17
TED_COLOR3           := $FF18
TED_BORDERCOLOR      := $FF19
TED_VLINEHI          := $FF1C
TED_VLINELO          := $FF1D
TED_HPOS             := $FF1E
TED_T4HI             := TED_T3HI; cc65's name for it

; Any write to one of these chooses what is read above $8000.
TED_ROMSEL           := $FF3E
TED_RAMSEL           := $FF3F
ENABLE_ROM           := TED_ROMSEL
ENABLE_RAM           := TED_RAMSEL
