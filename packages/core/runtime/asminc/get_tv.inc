; What get_tv gives.

.enum TV
        NTSC
        PAL
        OTHER
.endenum

        .global _get_tv
