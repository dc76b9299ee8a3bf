/* The modes that open and creat take. */
#ifndef _SYS_STAT_H
#define _SYS_STAT_H

#define S_IREAD 0x01
#define S_IWRITE 0x02

#endif
