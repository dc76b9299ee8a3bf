; The signals and routines of signal.h.

SIGABRT  = 0
SIGFPE   = 1
SIGILL   = 2
SIGINT   = 3
SIGSEGV  = 4
SIGTERM  = 5
SIGCOUNT = 6

SIG_ERR = 0

        .global _signal, _raise, ___sig_dfl, ___sig_ign, __sig_dfl, __sig_ign, sigtable
