/* Names of the system. */
#ifndef _SYS_UTSNAME_H
#define _SYS_UTSNAME_H

struct utsname {
    char sysname[17], nodename[9], release[9], version[9], machine[25];
};

int uname(struct utsname *names);

#endif
