; Starts an ordinary program from a cartridge: sets the machine up, copies the program to RAM and calls it.
; The program's bytes follow this page of the ROM. The build defines:
;   LOAD_ADDRESS, SIZE  where the bytes go, and how many there are
;   ENTRY               where the program starts
;   BANKED              1 on a Magic Desk cartridge, which is switched off before the program starts

        .include "c64.inc"
        .include "cbm_kernal.inc"
        .import __ROM_START__, __ROM_SIZE__, __COPIER_LOAD__, __COPIER_RUN__, __COPIER_SIZE__

PORT            := $01
TEMPPT          := $16          ; BASIC's next temporary string, which its print routine needs
TEMPST          := $19
TXTTAB          := $2B          ; the start of the BASIC program
LOAD_END        := $AE
BANK_REGISTER   := $DE00
BANK_END        := $A000

ALL_ROMS_AND_IO = $37
ALL_ROMS_NO_IO  = $33           ; the cartridge can be read, and every write goes to RAM
CARTRIDGE_OFF   = $80
FIRST_DRIVE     = 8

.macro store_word value, address
        lda #<(value)
        sta address
        lda #>(value)
        sta address+1
.endmacro

        .addr reset, restore_key
        .byte $C3, $C2, $CD, $38, $30   ; "CBM80", which the KERNAL looks for

reset:  sei
        cld
        ldx #$FF
        txs
        jsr IOINIT
        jsr RAMTAS
        jsr RESTOR
        jsr CINT
        sei

; What a LOAD from the disk would have left.
        store_word $0801, TXTTAB
        store_word LOAD_ADDRESS + SIZE, VARTAB
        store_word LOAD_ADDRESS + SIZE, LOAD_END
        lda #TEMPST
        sta TEMPPT
        lda #FIRST_DRIVE
        sta DEVNUM

        ldx #<(__COPIER_SIZE__ - 1)
:       lda __COPIER_LOAD__,x
        sta __COPIER_RUN__,x
        dex
        bpl :-
        jmp copy

; The KERNAL's NMI handler comes here with A, X and Y pushed.
restore_key:
        pla
        tay
        pla
        tax
        pla
        rti

        .segment "COPIER"

copy:   ldx #<((SIZE + $FF) / $100)     ; pages left
page:   lda #ALL_ROMS_NO_IO
        sta PORT
        ldy #0
        dex
        bne byte
        ldy #<SIZE              ; the last page may be short
byte:   dey
from:   lda __ROM_START__ + __ROM_SIZE__,y
to:     sta LOAD_ADDRESS,y
        tya
        bne byte
        inc from+2
        inc to+2
        lda #ALL_ROMS_AND_IO
        sta PORT
.if BANKED
        lda from+2
        cmp #>BANK_END
        bne :+
        lda #>__ROM_START__
        sta from+2
        inc bank+1
bank:   lda #0
        sta BANK_REGISTER
:
.endif
        txa
        bne page
.if BANKED
        lda #CARTRIDGE_OFF
        sta BANK_REGISTER
        txa
.endif
        cli
        jsr ENTRY
        jmp *                   ; BASIC was never started, so the program's last screen stays
