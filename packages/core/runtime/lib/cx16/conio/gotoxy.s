; gotoxy, gotox, gotoy, wherex and wherey. The KERNAL keeps the place, so that conio mixes with printf.
; These preserve C's zero page.

        .include "machine.inc"
        .include "cbm_kernal.inc"
        .import popa
        .export gotoxy, _gotoxy, _gotox, newline, _gotoy, _wherex, _wherey, __point_at_cursor

; Pops y and x, and goes there.
gotoxy: jsr     popa
_gotoxy:
        pha
        jsr     popa
        plx
        bra     column

_gotox: pha
        jsr     where
        pla
column: tay
go:     clc
        jmp     PLOT

_gotoy: pha
        jsr     where
        plx
        bra     go

; Goes down a line, in the same column.
newline:
        jsr     where
        inx
        bra     go

_wherex:
        jsr     where
        tya
        bra     widen
_wherey:
        jsr     where
        txa
widen:  ldx     #0
        rts

; Out: X, the row; Y, the column. A row of the map is 256 bytes.
; The KERNAL counts from the start of a line, which may have begun in a row above.
where:  jsr     SCREEN
        stx     width
        jsr     place
        cpy     width
        bcc     @done
        phy
        ldy     #0
        jsr     go
        jsr     place
        sty     width           ; of the line's rows above this one
        pla
        sec
        sbc     width
        pha
        jsr     column
        jsr     place
        ply
@done:  rts

place:  sec
        jmp     PLOT

; Points data port 0 at the cursor's character, after which comes its colour. Out: as `where`.
__point_at_cursor:
        jsr     where
        stz     VERA::CTRL
        tya
        asl     a
        sta     VERA::ADDR
        txa
        clc
        adc     #>TEXT_MAP
        sta     VERA::ADDR+1
        lda     #^TEXT_MAP | VERA::INC1
        sta     VERA::ADDR+2
        rts

        .bss

width:  .res    1
