; The types of files in a directory, as in cbm_filetype.h.

CBM_T_DEL    = 0
CBM_T_CBM    = 1
CBM_T_DIR    = 2
CBM_T_LNK    = 3
CBM_T_OTHER  = 4
CBM_T_HEADER = 5

; The ordinary files have this bit.
CBM_T_REG = $10
CBM_T_SEQ = 16
CBM_T_PRG = 17
CBM_T_USR = 18
CBM_T_REL = 19
CBM_T_VRP = 20

        .global __cbm_filetype
