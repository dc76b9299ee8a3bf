; The struct and results of modload.h.

.struct MOD_CTRL
        READ        .addr
        CALLERDATA  .word
        MODULE      .addr
        MODULE_SIZE .word
        MODULE_ID   .word
.endstruct

MLOAD_OK       = 0
MLOAD_ERR_READ = 1
MLOAD_ERR_HDR  = 2
MLOAD_ERR_OS   = 3
MLOAD_ERR_FMT  = 4
MLOAD_ERR_MEM  = 5

        .global _mod_load, _mod_free
