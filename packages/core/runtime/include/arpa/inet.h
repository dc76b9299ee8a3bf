/* Between the 6502's order of bytes and the network's. */
#ifndef _ARPA_INET_H
#define _ARPA_INET_H

int htons(int value);
int ntohs(int value);
long htonl(long value);
long ntohl(long value);

#endif
