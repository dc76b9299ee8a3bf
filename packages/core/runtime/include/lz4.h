/* Unpacking LZ4. */
#ifndef _LZ4_H
#define _LZ4_H

/* `from` is one block, with no frame around it, and `size` is that of what it unpacks to. */
void decompress_lz4(const unsigned char *from, unsigned char *to, unsigned size);

#endif
