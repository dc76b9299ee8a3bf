/* Unpacking zlib's data, and its checksums. */
#ifndef _ZLIB_H
#define _ZLIB_H

#define Z_OK 0
#define Z_DATA_ERROR (-3)
#define Z_DEFLATED 8
#define Z_NULL 0

/* Unpacks a raw DEFLATE stream, and returns the size. Neither function checks that `to` has room. */
unsigned inflatemem(unsigned char *to, const unsigned char *from);
/* The same for a stream with zlib's header and checksum. */
int uncompress(unsigned char *to, unsigned *size, const unsigned char *from, unsigned count);

/* With Z_NULL for the data, each gives the sum to start from. */
unsigned long adler32(unsigned long sum, const char *data, unsigned count);
unsigned long crc32(unsigned long sum, const char *data, unsigned count);

#endif
