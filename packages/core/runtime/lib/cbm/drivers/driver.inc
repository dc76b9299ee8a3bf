; A driver starts with three ASCII letters, a version and a word that is the library's to set. These are cc65's
; formats, so each library can use the other's drivers.

        .define JOY_SIGNATURE $6A, $6F, $79, 5
        .define EMD_SIGNATURE $65, $6D, $64, 2
        .define SER_SIGNATURE $73, $65, $72, 2
        .define MOU_SIGNATURE $6D, $6F, $75, 6
        .define TGI_SIGNATURE $74, $67, $69, 6
LIBRARY_WORD = 4
FIRST_ENTRY = 6

; The error codes that all kinds share.
NO_DRIVER = 1
CANNOT_LOAD = 2
INVALID_DRIVER = 3
NO_DEVICE = 4

; Starts a driver. In the library it is known by `symbol`; the build defines LOADABLE for its o65 form.
        .macro  driver_header symbol
        .ifdef  LOADABLE
        .segment "HEADER"
        .else
        .data
        .export symbol
symbol:
        .endif
        .endmacro

; Calls __bind_driver for the driver in AX. `jumps` labels a signature, the offset and number of the driver's entries,
; and a JMP for each.
        .macro  bind_driver jumps
        .import __bind_driver
        ldy     #<jumps
        sty     ptr2
        ldy     #>jumps
        sty     ptr2+1
        jsr     __bind_driver
        .endmacro

; Defines `load`, which takes a name in AX, and `unload`. `install` takes the driver in AX.
        .macro  driver_loading load, unload, install, uninstall
        .local  loaded, done, failed
        .import __load_module, _free
        .global install, uninstall
        .export unload
load:   pha
        txa
        pha
        jsr     unload
        pla
        tax
        pla
        jsr     __load_module
        bcs     done
        sta     loaded
        stx     loaded+1
        jsr     install
        tay
        bne     failed
done:   rts
unload: jsr     uninstall
failed: pha
        lda     loaded
        ldx     loaded+1
        ldy     #0
        sty     loaded
        sty     loaded+1
        jsr     _free
        pla
        ldx     #0
        rts
        .bss
loaded: .res    2
        .code
        .endmacro

; Calls `entry` of the driver in ptr1, and if that gives 0, puts the driver's address into `pointer`. Out: AX, the result.
        .macro  install_driver entry, pointer
        .local  failed
        lda     ptr1
        pha
        lda     ptr1+1
        pha
        jsr     entry
        tay
        pla
        tax
        pla
        cpy     #0
        bne     failed
        sta     pointer
        stx     pointer+1
failed: tya
        ldx     #0
        .endmacro

; Out: AX, 0. No driver lies in zero page, so the high byte alone says whether there is one.
        .macro  forget_driver pointer
        lda     #0
        sta     pointer+1
        sta     pointer
        tax
        .endmacro
