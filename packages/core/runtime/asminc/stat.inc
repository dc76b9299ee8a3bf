; The struct of sys/stat.h.

        .include "time.inc"

S_IFDIR = 1
S_IFREG = 2

.struct stat
        st_dev   .dword
        st_ino   .dword
        st_mode  .byte
        st_nlink .dword
        st_uid   .byte
        st_gid   .byte
        st_size  .dword
        st_atim  .tag timespec
        st_ctim  .tag timespec
        st_mtim  .tag timespec
.endstruct
