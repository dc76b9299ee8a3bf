; char cpeekc(void);  unsigned char cpeekcolor(void);  unsigned char cpeekrevers(void);
; void cpeeks(char *text, unsigned length);

        .include "zeropage.inc"
        .include "machine.inc"
        .import __pop_pair, __petscii_code, __vdc_seek, __vdc_read, __vic_color
        .export _cpeekc, _cpeekcolor, _cpeekrevers, _cpeeks

COLOR_RAM = $D800
ATTRIBUTE_PAGE = $0A2F
; The screen editor's scratch pointer, so that these preserve C's zero page.
cell = $DA

_cpeekc:
        jsr     code_at_cursor
        jmp     __petscii_code

_cpeekcolor:
        jsr     point_at_cursor
        lda     cell+1
        bit     MODE
        bmi     @wide
        and     #$03
        ora     #>COLOR_RAM
        sta     cell+1
        jsr     read_cell
        and     #$0F
        ldx     #0
        rts
@wide:  and     #$07
        ora     ATTRIBUTE_PAGE
        sta     cell+1
        jsr     read_cell
        jmp     __vic_color

_cpeekrevers:
        jsr     code_at_cursor
        asl     a
        lda     #0
        tax
        rol     a
        rts

_cpeeks:
        jsr     __pop_pair
        jsr     point_at_cursor
@next:  lda     ptr2
        bne     @byte
        dec     ptr2+1
        bmi     @store
@byte:  dec     ptr2
        jsr     read_cell
        jsr     __petscii_code
        jsr     @store
        inc     cell
        bne     @moved
        inc     cell+1
@moved: inc     ptr1
        bne     @next
        inc     ptr1+1
        bne     @next
@store: ldy     #0
        sta     (ptr1),y
        rts

point_at_cursor:
        lda     SCREEN_PTR
        clc
        adc     CURS_X
        sta     cell
        lda     SCREEN_PTR+1
        adc     #0
        sta     cell+1
        rts

code_at_cursor:
        jsr     point_at_cursor
read_cell:
        bit     MODE
        bmi     @wide
        ldy     #0
        lda     (cell),y
        rts
@wide:  lda     cell+1
        ldy     cell
        jsr     __vdc_seek
        jmp     __vdc_read
