; void waitvsync(void);  Returns as the raster counter wraps to line 0.

        .include "c64.inc"
        .export _waitvsync

_waitvsync:
        bit     VIC_CTRL1
        bpl     _waitvsync
@bottom:
        bit     VIC_CTRL1
        bmi     @bottom
        rts
