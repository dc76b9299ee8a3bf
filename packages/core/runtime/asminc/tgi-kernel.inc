; What a driver of graphics needs, and what its library has.

TGI_API_VERSION = 6

.struct TGI_HDR
        ID      .byte 3
        VERSION .byte
        LIBREF  .addr           ; the library's to set
        VARS    .struct
                XRES        .word
                YRES        .word
                COLORCOUNT  .byte
                PAGECOUNT   .byte
                FONTWIDTH   .byte
                FONTHEIGHT  .byte
                ASPECTRATIO .word
                FLAGS       .byte
        .endstruct
        JUMPTAB .struct
                INSTALL       .addr
                UNINSTALL     .addr
                INIT          .addr
                DONE          .addr
                GETERROR      .addr
                CONTROL       .addr
                CLEAR         .addr
                SETVIEWPAGE   .addr
                SETDRAWPAGE   .addr
                SETCOLOR      .addr
                SETPALETTE    .addr
                GETPALETTE    .addr
                GETDEFPALETTE .addr
                SETPIXEL      .addr
                GETPIXEL      .addr
                LINE          .addr
                BAR           .addr
                TEXTSTYLE     .addr
                OUTTEXT       .addr
        .endstruct
.endstruct

; In FLAGS: the driver's own font can be scaled by fractions.
TGI_BM_FONT_FINESCALE = $80

TGI_FONT_BITMAP = 0
TGI_FONT_VECTOR = 1

TGI_TEXT_HORIZONTAL = 0
TGI_TEXT_VERTICAL   = 1

; The sides of the screen that a point lies beyond.
TGI_CLIP_NONE   = 0
TGI_CLIP_LEFT   = 1
TGI_CLIP_RIGHT  = 2
TGI_CLIP_BOTTOM = 4
TGI_CLIP_TOP    = 8

; Variables
        .global _tgi_drv, _tgi_error, _tgi_gmode, _tgi_curx, _tgi_cury, _tgi_color, _tgi_font, _tgi_textdir
        .global _tgi_textscalew, _tgi_textscaleh, _tgi_xres, _tgi_yres, _tgi_xmax, _tgi_ymax, _tgi_colorcount
        .global _tgi_pagecount, _tgi_fontwidth, _tgi_fontheight, _tgi_aspectratio, _tgi_flags

; The functions of tgi.h
        .global _tgi_arc, _tgi_bar, _tgi_circle, _tgi_clear, _tgi_done, _tgi_ellipse, _tgi_getaspectratio
        .global _tgi_getcolor, _tgi_getcolorcount, _tgi_getdefpalette, _tgi_geterror, _tgi_geterrormsg
        .global _tgi_getmaxcolor, _tgi_getmaxx, _tgi_getmaxy, _tgi_getpagecount, _tgi_getpalette, _tgi_getpixel
        .global _tgi_gettextheight, _tgi_gettextwidth, _tgi_getxres, _tgi_getyres, _tgi_gotoxy, _tgi_imulround
        .global _tgi_init, _tgi_install, _tgi_install_vectorfont, _tgi_ioctl, _tgi_line, _tgi_lineto
        .global _tgi_load_driver, _tgi_outtext, _tgi_outtextxy, _tgi_pieslice, _tgi_setaspectratio, _tgi_setcolor
        .global _tgi_setdrawpage, _tgi_setpalette, _tgi_setpixel, _tgi_settextdir, _tgi_settextscale
        .global _tgi_settextstyle, _tgi_setviewpage, _tgi_uninstall, _tgi_unload

; A jump to each of the installed driver's entries.
        .global tgi_install, tgi_uninstall, tgi_init, tgi_done, tgi_geterror, tgi_control, tgi_clear
        .global tgi_setviewpage, tgi_setdrawpage, tgi_setcolor, tgi_setpalette, tgi_getpalette, tgi_getdefpalette
        .global tgi_setpixel, tgi_getpixel, tgi_line, tgi_bar, tgi_textstyle, tgi_outtext
