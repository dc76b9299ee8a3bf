; The VIC-20's system variables and chips.

XSIZE                 = 22
YSIZE                 = 23

; BASIC
VARTAB               := $2D     ; where its variables begin
MEMSIZE              := $37     ; the top of its memory
TXTPTR               := $7A     ; the next character of the program
BASIC_BUF            := $0200   ; the input line
BASIC_BUF_LEN         = 89

; The KERNAL
TIME                 := $A0     ; jiffies, high byte first
FNAM_LEN             := $B7
SECADR               := $B9
DEVNUM               := $BA
FNAM                 := $BB
KEY_COUNT            := $C6     ; keys in the buffer
KBDREPEAT            := $028A
KBDREPEATRATE        := $028B
KBDREPEATDELAY       := $028C

; The screen editor
RVS                  := $C7
CURS_FLAG            := $CC     ; 0 while the cursor blinks
CURS_BLINK           := $CD
CURS_CHAR            := $CE
CURS_STATE           := $CF
SCREEN_PTR           := $D1     ; the cursor's line
CURS_X               := $D3
CURS_Y               := $D6
CRAM_PTR             := $F3
CHARCOLOR            := $0286
CURS_COLOR           := $0287

; RAM vectors
IRQVec               := $0314
BRKVec               := $0316
NMIVec               := $0318

; The VIC, by the data sheet's register numbers
VIC                  := $9000
VIC_CR0              := $9000
VIC_CR1              := $9001
VIC_CR2              := $9002
VIC_CR3              := $9003
VIC_CR4              := $9004
VIC_CR5              := $9005
VIC_CR6              := $9006
VIC_CR7              := $9007
VIC_CR8              := $9008
VIC_CR9              := $9009
VIC_CRA              := $900A
VIC_CRB              := $900B
VIC_CRC              := $900C
VIC_CRD              := $900D
VIC_CRE              := $900E
VIC_CRF              := $900F
VIC_LINES            := VIC_CR3
VIC_HLINE            := VIC_CR4
VIC_COLOR            := VIC_CRF

; The two 6522s
VIA1                 := $9110
VIA1_JOY             := VIA1
VIA1_PB              := $9110
VIA1_PA1             := $9111
VIA1_DDRB            := $9112
VIA1_DDRA            := $9113
VIA1_T1CL            := $9114
VIA1_T1CH            := $9115
VIA1_T1LL            := $9116
VIA1_T1LH            := $9117
VIA1_T2CL            := $9118
VIA1_T2CH            := $9119
VIA1_SR              := $911A
VIA1_CR              := $911B
VIA1_PCR             := $911C
VIA1_IFR             := $911D
VIA1_IER             := $911E
VIA1_PA2             := $911F

VIA2                 := $9120
VIA2_JOY             := VIA2
VIA2_PB              := $9120
VIA2_PA1             := $9121
VIA2_DDRB            := $9122
VIA2_DDRA            := $9123
VIA2_T1CL            := $9124
VIA2_T1CH            := $9125
VIA2_T1LL            := $9126
VIA2_T1LH            := $9127
VIA2_T2CL            := $9128
VIA2_T2CH            := $9129
VIA2_SR              := $912A
VIA2_CR              := $912B
VIA2_PCR             := $912C
VIA2_IFR             := $912D
VIA2_IER             := $912E
VIA2_PA2             := $912F
