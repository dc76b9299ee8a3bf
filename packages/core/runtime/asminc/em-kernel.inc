; What a driver of extended memory needs, and what its library has.

EMD_API_VERSION = 2

.struct EMD_HDR
        ID      .byte 3
        VERSION .byte
        LIBREF  .addr           ; the library's to set
        JUMPTAB .struct
                INSTALL   .addr
                UNINSTALL .addr
                PAGECOUNT .addr
                MAP       .addr
                USE       .addr
                MAPCLEAN  .addr
                COPYFROM  .addr
                COPYTO    .addr
        .endstruct
.endstruct

; A struct em_copy.
.struct EM_COPY
        BUF    .addr
        OFFS   .byte
        PAGE   .word
        COUNT  .word
        UNUSED .byte
.endstruct

        .global _em_drv, em_clear_ptr, _em_load_driver, _em_unload, _em_install, _em_uninstall, _em_pagecount
        .global _em_map, _em_use, _em_commit, _em_copyfrom, _em_copyto

; A jump to each of the installed driver's entries.
        .global emd_install, emd_uninstall, emd_pagecount, emd_map, emd_use, emd_commit, emd_copyfrom, emd_copyto
