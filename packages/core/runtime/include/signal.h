/* Signals. Only raise and abort send them. */
#ifndef _SIGNAL_H
#define _SIGNAL_H

typedef unsigned char sig_atomic_t;
typedef void (*__sigfunc)(int);

void _sig_dfl(int number);
void _sig_ign(int number);
#define SIG_DFL _sig_dfl
#define SIG_IGN _sig_ign
#define SIG_ERR ((__sigfunc)0)

#define SIGABRT 0
#define SIGFPE 1
#define SIGILL 2
#define SIGINT 3
#define SIGSEGV 4
#define SIGTERM 5

__sigfunc signal(int number, __sigfunc handler);
int raise(int number);

#endif
