; The PET's system variables, as in BASIC 2 and 4, and its VIA.

; BASIC
VARTAB               := $2A     ; where its variables begin
MEMSIZE              := $34     ; the top of its memory
TXTPTR               := $77     ; the next character of the program
BASIC_BUF            := $0200   ; the input line
BASIC_BUF_LEN         = 81

; The KERNAL
TIME                 := $8D     ; jiffies, high byte first
IRQVec               := $90
BRKVec               := $92
NMIVec               := $94
FNLEN                := $D1
LFN                  := $D2
SECADR               := $D3
DEVNUM               := $D4
FNADR                := $DA

; The screen editor
RVS                  := $9F
CURS_FLAG            := $A7
CURS_BLINK           := $A8
CURS_CHAR            := $A9
CURS_STATE           := $AA
SCREEN_PTR           := $C4
CURS_X               := $C6
SCR_LINELEN          := $D5
CURS_Y               := $D8

; The keyboard. Its repeat variables depend on the screen's width.
KEY_COUNT            := $9E
KEY_BUF              := $026F
KBDREPEAT80          := $E4
KBDRPTRATE80         := $E5
KBDRPTDELAY80        := $E6
KBDRPTDELAY40        := $03E9
KBDRPTRATE40         := $03EA
KBDREPEAT40          := $03EE
KBDREPEAT40B         := $03F8

; The high byte of the NMI vector tells the ROMs apart.
PET_DETECT           := $FFFB
PET_2000              = $CA
PET_3000              = $FC
PET_4000              = $FD

; The 6522
VIA                  := $E840
VIA_PB               := $E840
VIA_PA1              := $E841
VIA_DDRB             := $E842
VIA_DDRA             := $E843
VIA_T1CL             := $E844
VIA_T1CH             := $E845
VIA_T1LL             := $E846
VIA_T1LH             := $E847
VIA_T2CL             := $E848
VIA_T2CH             := $E849
VIA_SR               := $E84A
VIA_CR               := $E84B
VIA_PCR              := $E84C
VIA_IFR              := $E84D
VIA_IER              := $E84E
VIA_PA2              := $E84F
VIA_PRB              := VIA_PB
VIA_PRA              := VIA_PA1
