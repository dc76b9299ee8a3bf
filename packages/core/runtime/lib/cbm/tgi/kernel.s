; Installing a graphics driver, and the functions that only pass a value to or from it.
; A driver takes points in ptr1 to ptr4, and a pointer in ptr1.

        .include "zeropage.inc"
        .include "drivers/driver.inc"
        .import return0
        .export _tgi_install, _tgi_uninstall, _tgi_init, _tgi_done, _tgi_geterror, _tgi_clear, _tgi_setcolor
        .export _tgi_setpalette
        .export _tgi_getpalette, _tgi_getdefpalette, _tgi_apply_style
        .export _tgi_error, _tgi_color, _tgi_curx, _tgi_cury, _tgi_font, _tgi_textdir, _tgi_textscalew, _tgi_textscaleh
        .export _tgi_xres, _tgi_yres, _tgi_colorcount, _tgi_pagecount, _tgi_fontwidth, _tgi_fontheight, _tgi_aspectratio
        .export tgi_control, tgi_setviewpage, tgi_setdrawpage, tgi_setpixel, tgi_getpixel, tgi_line, tgi_bar
        .export tgi_outtext, _tgi_drv, _tgi_gmode := in_graphics, _tgi_xmax, _tgi_ymax, _tgi_flags := _tgi_aspectratio+2
        .export tgi_install := install, tgi_uninstall := uninstall, tgi_init := enter, tgi_done := leave
        .export tgi_geterror := error, tgi_clear := _tgi_clear, tgi_setcolor := set_color, tgi_setpalette := set_palette
        .export tgi_getpalette := _tgi_getpalette, tgi_getdefpalette := _tgi_getdefpalette, tgi_textstyle := text_style

FACTS_SIZE = 11
INVALID_ARGUMENT = 5
ALREADY_INSTALLED = 9

_tgi_install:
        ldy     _tgi_drv+1
        bne     @twice
        bind_driver jumps
        lda     #INVALID_DRIVER
        bcs     report
; The driver may change its facts as it installs.
        lda     ptr1
        sta     _tgi_drv
        lda     ptr1+1
        sta     _tgi_drv+1
        jsr     install
        lda     _tgi_drv+1
        sta     ptr1+1
        lda     _tgi_drv
        sta     ptr1
        ldy     #FIRST_ENTRY+FACTS_SIZE-1
@fact:  lda     (ptr1),y
        sta     _tgi_xres-FIRST_ENTRY,y
        dey
        cpy     #FIRST_ENTRY
        bcs     @fact
        ldx     #2
@last:  lda     _tgi_xres,x
        sec
        sbc     #1
        sta     _tgi_xmax,x
        lda     _tgi_xres+1,x
        sbc     #0
        sta     _tgi_xmax+1,x
        dex
        dex
        bpl     @last
        lda     #0
        beq     report
@twice: lda     #ALREADY_INSTALLED
report: sta     _tgi_error
done:   rts

_tgi_uninstall:
        lda     #NO_DRIVER
        ldx     _tgi_drv+1
        beq     report
        jsr     _tgi_done
        forget_driver _tgi_drv
        jmp     uninstall

_tgi_done:
        lda     in_graphics
        beq     done
        dec     in_graphics
        jsr     leave
ask:    jsr     error
        jmp     report

_tgi_init:
        lda     #NO_DRIVER
        ldx     _tgi_drv+1
        beq     report
        jsr     _tgi_done
        jsr     enter
        jsr     ask
        tax
        bne     done
        inc     in_graphics
        ldx     #STYLE_SIZE
@reset: sta     _tgi_curx-1,x
        dex
        bne     @reset
        inc     _tgi_textscalew+1
        inc     _tgi_textscaleh+1
        jsr     tgi_setviewpage
        lda     #0
        jsr     tgi_setdrawpage
        jsr     _tgi_getdefpalette
        jsr     _tgi_setpalette
        ldx     _tgi_colorcount
        dex
        txa
        jsr     _tgi_setcolor
_tgi_apply_style:
        ldx     _tgi_textscalew+1
        ldy     _tgi_textscaleh+1
        lda     _tgi_textdir
        jmp     text_style

_tgi_geterror:
        lda     _tgi_error
        ldx     #0
        stx     _tgi_error
        rts

; A count of 0 stands for 256.
_tgi_setcolor:
        ldx     _tgi_colorcount
        beq     @valid
        cmp     _tgi_colorcount
        bcc     @valid
        lda     #INVALID_ARGUMENT
        jmp     report
@valid: sta     _tgi_color
        jmp     set_color

_tgi_setpalette:
        sta     ptr1
        stx     ptr1+1
        jsr     set_palette
        jmp     ask

        .data

jumps:  .byte   TGI_SIGNATURE, FIRST_ENTRY+FACTS_SIZE, 19
install:
        jmp     return0
uninstall:
        jmp     return0
enter:  jmp     return0
leave:  jmp     return0
error:  jmp     return0
tgi_control:
        jmp     return0
_tgi_clear:
        jmp     return0
tgi_setviewpage:
        jmp     return0
tgi_setdrawpage:
        jmp     return0
set_color:
        jmp     return0
set_palette:
        jmp     return0
_tgi_getpalette:
        jmp     return0
_tgi_getdefpalette:
        jmp     return0
tgi_setpixel:
        jmp     return0
tgi_getpixel:
        jmp     return0
tgi_line:
        jmp     return0
tgi_bar:
        jmp     return0
text_style:
        jmp     return0
tgi_outtext:
        jmp     return0

        .bss

_tgi_drv:
        .res    2
_tgi_xmax:
        .res    2
_tgi_ymax:
        .res    2
in_graphics:
        .res    1
_tgi_error:
        .res    1
_tgi_color:
        .res    1

; tgi_init resets these.
_tgi_curx:
        .res    2
_tgi_cury:
        .res    2
_tgi_font:
        .res    1
_tgi_textdir:
        .res    1
_tgi_textscalew:
        .res    2
_tgi_textscaleh:
        .res    2
STYLE_SIZE = * - _tgi_curx

; The driver's facts, in its header's order. The last is its flags.
_tgi_xres:
        .res    2
_tgi_yres:
        .res    2
_tgi_colorcount:
        .res    1
_tgi_pagecount:
        .res    1
_tgi_fontwidth:
        .res    1
_tgi_fontheight:
        .res    1
_tgi_aspectratio:
        .res    3
