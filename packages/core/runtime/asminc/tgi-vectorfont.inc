; The structs of tgi/tgi-vectorfont.h.

TGI_VF_VERSION   = 0
TGI_VF_FIRSTCHAR = $20
TGI_VF_LASTCHAR  = $7E
TGI_VF_CCOUNT    = TGI_VF_LASTCHAR - TGI_VF_FIRSTCHAR + 1

.struct TGI_VF_HDR
        MAGIC   .byte 3
        VERSION .byte
        SIZE    .word
.endstruct

.struct TGI_VECTORFONT
        TOP    .byte
        BOTTOM .byte
        HEIGHT .byte
        WIDTHS .byte ::TGI_VF_CCOUNT
        CHARS  .word ::TGI_VF_CCOUNT
        OPS    .byte
.endstruct
