; What sim65 has no call for. Each drops its arguments and fails with ENOSYS.

        .import __unsupported, addysp
        .export _rename, _chdir, _rmdir, _mkdir, _exec, _clock, _sleep
        .export _clock_getres, _clock_gettime, _clock_settime

_rename:
_exec:  ldy     #2
        bne     _mkdir
_clock_getres:
_clock_gettime:
_clock_settime:
        ldy     #1
_mkdir: jsr     addysp
_chdir:
_rmdir:
_clock: jmp     __unsupported

; It returns the seconds that were not slept: all of them.
_sleep: rts
