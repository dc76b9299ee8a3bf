#include <arpa/inet.h>
#include <cc65.h>
#include <errno.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <6502.h>
#include "../programs/check.h"

static volatile sig_atomic_t caught;
static void handler(int number) { caught += number; }

int main(void)
{
    static char *words[] = { "tool", "-ab", "x", "-cy", "-q", "file", 0 };
    static char line[] = " one \"two words\" \"\" end";
    void *aligned;
    size_t before = _heapmemavail();
    CHECK(!posix_memalign(&aligned, 256, 10) && !((unsigned)aligned & 255));
    free(aligned);
    CHECK(_heapmemavail() == before && posix_memalign(&aligned, 3, 1) == EINVAL);
    CHECK(signal(SIGINT, handler) == SIG_DFL && !raise(SIGINT) && !raise(SIGINT) && caught == SIGINT);
    CHECK(signal(9, handler) == SIG_ERR && raise(9) == -1 && errno == EINVAL);
    CHECK(!getenv("A") && !putenv("AB=1") && !putenv("A=2") && !putenv("AB=3"));
    CHECK(!strcmp(getenv("A"), "2") && !strcmp(getenv("AB"), "3") && !getenv("ABC"));
    opterr = 0;
    CHECK(getopt(6, words, "ab:c:") == 'a' && getopt(6, words, "ab:c:") == 'b' && optarg == words[2]);
    CHECK(getopt(6, words, "ab:c:") == 'c' && *optarg == 'y' && getopt(6, words, "ab:c:") == '?' && optopt == 'q');
    CHECK(getopt(6, words, "ab:c:") == -1 && optind == 5);
    CHECK(!strcmp(strqtok(line, " "), "one") && !strcmp(strqtok(0, " "), "two words") && !*strqtok(0, " "));
    CHECK(!strcmp(strqtok(0, " "), "end") && !strqtok(0, " "));
    CHECK(strnlen("abc", 2) == 2 && !strcmp(strndup("abc", 2), "ab") && !strcmp(strcasestr("aBc", "bC"), "Bc"));
    CHECK(*setlocale(LC_ALL, "") == 'C' && !setlocale(LC_ALL, "de") && *localeconv()->decimal_point == '.');
    CHECK(htons(0x1234) == 0x3412 && htonl(0x12345678) == 0x78563412 && getcpu() == CPU_6502);
    CHECK(udiv32by16r16(100003, 10) == 0x32710 && idiv32by16r16(-7, 2) == 0xFFFFFFFD);
    CHECK(_sin(30) == 128 && _cos(180) == -256 && _sin(360) == 0 && _cos(300) == 128);
    return 0;
}
