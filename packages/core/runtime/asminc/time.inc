; The structs and routines of time.h.

CLOCK_REALTIME = 0

.struct tm
        tm_sec   .word
        tm_min   .word
        tm_hour  .word
        tm_mday  .word
        tm_mon   .word
        tm_year  .word
        tm_wday  .word
        tm_yday  .word
        tm_isdst .word
.endstruct

.struct timespec
        tv_sec  .dword
        tv_nsec .dword
.endstruct

        .global _clock_getres, _clock_gettime, _clock_settime, _localtime, _mktime
