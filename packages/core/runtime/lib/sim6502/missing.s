; What sim65 has no call for. Each drops its arguments and fails with ENOSYS.

        .import __unsupported, addysp
        .export _lseek, _rename, _chdir, _remove, _unlink, _rmdir, _mkdir, _exec, _clock
        .export _clock_getres, _clock_gettime, _clock_settime

_lseek: ldy     #6
        bne     _mkdir
_rename:
_exec:  ldy     #2
        bne     _mkdir
_clock_getres:
_clock_gettime:
_clock_settime:
        ldy     #1
_mkdir: jsr     addysp
_chdir:
_remove:
_unlink:
_rmdir:
_clock: jmp     __unsupported
