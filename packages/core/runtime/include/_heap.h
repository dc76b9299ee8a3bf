/* The bounds of the heap. Its blocks are not laid out as cc65's are. */
#ifndef __HEAP_H
#define __HEAP_H

/* What each block costs beyond its contents. */
#define HEAP_ADMIN_SPACE 2

/* Its start, the start of what has not been handed out, and its end. */
extern unsigned *_heaporg, *_heapptr, *_heapend;
#define __heaporg _heaporg
#define __heapptr _heapptr
#define __heapend _heapend

#endif
