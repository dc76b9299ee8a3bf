#include <stdio.h>
#include <string.h>
#include <unistd.h>

char *optarg;
int optind = 1, opterr = 1, optopt;

int getopt(int argc, char *const *argv, const char *options)
{
    /* What is left of a group such as -abc. */
    static char *rest = "";
    const char *found, *problem = "illegal option";
    if (!*rest) {
        char *word = argv[optind];
        if (optind >= argc || word[0] != '-' || !word[1]) return EOF;
        if (word[1] == '-' && !word[2]) {
            ++optind;
            return EOF;
        }
        rest = word + 1;
    }
    optopt = *rest++;
    optarg = NULL;
    if (!*rest) ++optind;
    found = optopt == ':' ? NULL : strchr(options, optopt);
    if (found) {
        if (found[1] != ':') return optopt;
        if (*rest || optind < argc) {
            optarg = *rest ? rest : argv[optind];
            rest = "";
            ++optind;
            return optopt;
        }
        if (*options == ':') return ':';
        problem = "option requires an argument";
    }
    if (opterr && *options != ':') fprintf(stderr, "%s: %s -- %c\n", argv[0], problem, optopt);
    return '?';
}
