/* The types of the entries in a directory. */
#ifndef _CBM_FILETYPE_H
#define _CBM_FILETYPE_H

/* A bit that is set in the types of ordinary files. */
#define _CBM_T_REG 0x10U

#define _CBM_T_DEL 0x00U
#define _CBM_T_CBM 0x01U
#define _CBM_T_DIR 0x02U
#define _CBM_T_LNK 0x03U
#define _CBM_T_OTHER 0x04U
#define _CBM_T_HEADER 0x05U
#define _CBM_T_SEQ 0x10U
#define _CBM_T_PRG 0x11U
#define _CBM_T_USR 0x12U
#define _CBM_T_REL 0x13U
#define _CBM_T_VRP 0x14U

#define CBM_T_DEL _CBM_T_DEL
#define CBM_T_CBM _CBM_T_CBM
#define CBM_T_DIR _CBM_T_DIR
#define CBM_T_LNK _CBM_T_LNK
#define CBM_T_OTHER _CBM_T_OTHER
#define CBM_T_HEADER _CBM_T_HEADER
#define CBM_T_SEQ _CBM_T_SEQ
#define CBM_T_PRG _CBM_T_PRG
#define CBM_T_USR _CBM_T_USR
#define CBM_T_REL _CBM_T_REL
#define CBM_T_VRP _CBM_T_VRP

/* The type whose name starts with this letter. */
unsigned char _cbm_filetype(unsigned char letter);

#endif
