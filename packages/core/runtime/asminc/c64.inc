; The addresses of the C64, under the names that cc65 programs use.

; The text screen
XSIZE             = 40
YSIZE             = 25

; Bits of the processor port at $01
LORAM             = $01
HIRAM             = $02
IOEN              = $04
CASSDATA          = $08
CASSPLAY          = $10
CASSMOT           = $20
TP_FAST           = $80
RAMONLY           = $F8     ; a mask that switches out the ROMs and I/O

; BASIC's variables
VARTAB           := $2D     ; end of the program
MEMSIZE          := $37     ; end of its memory
TXTPTR           := $7A     ; next character to run
BASIC_BUF        := $0200   ; the line that was typed
BASIC_BUF_LEN     = 89

; The KERNAL's variables
STATUS           := $90     ; what READST gives
TIME             := $A0     ; jiffies, high byte first
FNAM_LEN         := $B7
SECADR           := $B9
DEVNUM           := $BA
FNAM             := $BB
KEY_COUNT        := $C6     ; keys waiting
RVS              := $C7     ; not zero to print in reverse
CURS_FLAG        := $CC     ; not zero to hide the cursor
CURS_BLINK       := $CD
CURS_CHAR        := $CE
CURS_STATE       := $CF
SCREEN_PTR       := $D1     ; the cursor's line on the screen
CURS_X           := $D3
CURS_Y           := $D6
CRAM_PTR         := $F3     ; the same line in colour RAM
FREKZP           := $FB     ; unused, up to $FE
CHARCOLOR        := $0286
CURS_COLOR       := $0287
KBDREPEAT        := $028A
KBDREPEATRATE    := $028B
KBDREPEATDELAY   := $028C
PALFLAG          := $02A6   ; 1 on a PAL machine
IRQVec           := $0314
BRKVec           := $0316
NMIVec           := $0318

; VIC-II
VIC              := $D000
VIC_SPR0_X       := $D000
VIC_SPR0_Y       := $D001
VIC_SPR1_X       := $D002
VIC_SPR1_Y       := $D003
VIC_SPR2_X       := $D004
VIC_SPR2_Y       := $D005
VIC_SPR3_X       := $D006
VIC_SPR3_Y       := $D007
VIC_SPR4_X       := $D008
VIC_SPR4_Y       := $D009
VIC_SPR5_X       := $D00A
VIC_SPR5_Y       := $D00B
VIC_SPR6_X       := $D00C
VIC_SPR6_Y       := $D00D
VIC_SPR7_X       := $D00E
VIC_SPR7_Y       := $D00F
VIC_SPR_HI_X     := $D010   ; bit 8 of each X position
VIC_CTRL1        := $D011   ; Y scroll, rows, blanking, bitmap, raster bit 8
VIC_HLINE        := $D012   ; raster line
VIC_LPEN_X       := $D013
VIC_LPEN_Y       := $D014
VIC_SPR_ENA      := $D015
VIC_CTRL2        := $D016   ; X scroll, columns, multicolour
VIC_SPR_EXP_Y    := $D017
VIC_VIDEO_ADR    := $D018   ; where the screen and the characters are
VIC_IRR          := $D019   ; interrupts that have happened
VIC_IMR          := $D01A   ; interrupts that are enabled
VIC_SPR_BG_PRIO  := $D01B
VIC_SPR_MCOLOR   := $D01C
VIC_SPR_EXP_X    := $D01D
VIC_SPR_COLL     := $D01E
VIC_SPR_BG_COLL  := $D01F
VIC_BORDERCOLOR  := $D020
VIC_BG_COLOR0    := $D021
VIC_BG_COLOR1    := $D022
VIC_BG_COLOR2    := $D023
VIC_BG_COLOR3    := $D024
VIC_SPR_MCOLOR0  := $D025
VIC_SPR_MCOLOR1  := $D026
VIC_SPR0_COLOR   := $D027
VIC_SPR1_COLOR   := $D028
VIC_SPR2_COLOR   := $D029
VIC_SPR3_COLOR   := $D02A
VIC_SPR4_COLOR   := $D02B
VIC_SPR5_COLOR   := $D02C
VIC_SPR6_COLOR   := $D02D
VIC_SPR7_COLOR   := $D02E

; SID: frequency, pulse width, control and envelope of each voice, then the filter
SID              := $D400
SID_S1Lo         := $D400
SID_S1Hi         := $D401
SID_PB1Lo        := $D402
SID_PB1Hi        := $D403
SID_Ctl1         := $D404
SID_AD1          := $D405
SID_SUR1         := $D406
SID_S2Lo         := $D407
SID_S2Hi         := $D408
SID_PB2Lo        := $D409
SID_PB2Hi        := $D40A
SID_Ctl2         := $D40B
SID_AD2          := $D40C
SID_SUR2         := $D40D
SID_S3Lo         := $D40E
SID_S3Hi         := $D40F
SID_PB3Lo        := $D410
SID_PB3Hi        := $D411
SID_Ctl3         := $D412
SID_AD3          := $D413
SID_SUR3         := $D414
SID_FltLo        := $D415
SID_FltHi        := $D416
SID_FltCtl       := $D417
SID_Amp          := $D418
SID_ADConv1      := $D419
SID_ADConv2      := $D41A
SID_Noise        := $D41B
SID_Read3        := $D41C

; CIA 1: keyboard, joysticks and the IRQ line
CIA1             := $DC00
CIA1_PRA         := $DC00
CIA1_PRB         := $DC01
CIA1_DDRA        := $DC02
CIA1_DDRB        := $DC03
CIA1_TA          := $DC04
CIA1_TB          := $DC06
CIA1_TOD10       := $DC08
CIA1_TODSEC      := $DC09
CIA1_TODMIN      := $DC0A
CIA1_TODHR       := $DC0B
CIA1_SDR         := $DC0C
CIA1_ICR         := $DC0D
CIA1_CRA         := $DC0E
CIA1_CRB         := $DC0F

; CIA 2: serial bus, video bank and the NMI line
CIA2             := $DD00
CIA2_PRA         := $DD00
CIA2_PRB         := $DD01
CIA2_DDRA        := $DD02
CIA2_DDRB        := $DD03
CIA2_TA          := $DD04
CIA2_TB          := $DD06
CIA2_TOD10       := $DD08
CIA2_TODSEC      := $DD09
CIA2_TODMIN      := $DD0A
CIA2_TODHR       := $DD0B
CIA2_SDR         := $DD0C
CIA2_ICR         := $DD0D
CIA2_CRA         := $DD0E
CIA2_CRB         := $DD0F

; A C128 in C64 mode
VIC_KBD_128      := $D02F
VIC_CLK_128      := $D030
VDC_INDEX        := $D600
VDC_DATA         := $D601

; The SuperCPU
SCPU_VIC_Bank1   := $D075
SCPU_Slow        := $D07A
SCPU_Fast        := $D07B
SCPU_EnableRegs  := $D07E
SCPU_DisableRegs := $D07F
SCPU_Detect      := $D0BC
