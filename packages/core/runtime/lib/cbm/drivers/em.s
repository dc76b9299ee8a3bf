; The functions of em.h, but for loading.

        .include "zeropage.inc"
        .include "drivers/driver.inc"
        .import return0
        .export _em_install, _em_uninstall, _em_pagecount, _em_map, _em_use, _em_commit, _em_copyfrom, _em_copyto
        .export _em_drv, em_clear_ptr, emd_install := install, emd_uninstall := uninstall, emd_pagecount := count
        .export emd_map := _em_map, emd_use := _em_use, emd_commit := _em_commit, emd_copyfrom := _em_copyfrom
        .export emd_copyto := _em_copyto

ALREADY_INSTALLED = 5

_em_install:
        ldy     _em_drv+1
        bne     twice
        bind_driver jumps
        lda     #INVALID_DRIVER
        bcs     result
        install_driver install, _em_drv
        rts
twice:  lda     #ALREADY_INSTALLED
        bne     result

_em_uninstall:
        lda     #NO_DRIVER
        ldx     _em_drv+1
        beq     result
        jsr     uninstall
em_clear_ptr:
        forget_driver _em_drv
result: ldx     #0
        rts

_em_pagecount:
        lda     _em_drv+1
        beq     result
        jmp     count

        .data

jumps:  .byte   EMD_SIGNATURE, FIRST_ENTRY, 8
install:
        jmp     return0
uninstall:
        jmp     return0
count:  jmp     return0
_em_map:
        jmp     return0
_em_use:
        jmp     return0
_em_commit:
        jmp     return0
_em_copyfrom:
        jmp     return0
_em_copyto:
        jmp     return0

        .bss

_em_drv:
        .res    2
