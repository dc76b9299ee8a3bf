/* The C64's chips, colours, keys and drivers. */
#ifndef _C64_H
#define _C64_H

#ifndef __C64__
#error c64.h is for the c64 target
#endif

#include <_c64_c128.h>

/* Drivers, for linking into the program. */
extern void c64_stdjoy_joy[], c64_hi_tgi[], c64_1351_mou[], c64_joy_mou[];
extern void c64_ptvjoy_joy[], c64_pot_mou[], c64_inkwell_mou[], c64_swlink_ser[];
extern void c64_ram_emd[], c64_reu_emd[], c64_georam_emd[], c64_ramcart_emd[];

/* The KERNAL's revision. */
#define C64_EU_OLD 0x00
#define C64_EU_NEW 0x03
#define C64_OS_SX64 0x43
#define C64_OS_PET64 0x64
#define C64_OS_US 0xAA
#define C64_DTV 0xFF
unsigned char get_ostype(void);

#endif
