/* Products of matrices of ints, and an insertion sort. */
#include "common.h"

#define N 12
static int a[N][N], b[N][N], c[N][N];

static void sort(int *values, int count)
{
    int i, j;
    for (i = 1; i < count; i++) {
        int value = values[i];
        for (j = i; j > 0 && values[j - 1] > value; j--) values[j] = values[j - 1];
        values[j] = value;
    }
}

int main(void)
{
    int i, j, k;
    random_state = seed;
    for (i = 0; i < N; i++)
        for (j = 0; j < N; j++) {
            a[i][j] = next_random() - 128;
            b[i][j] = next_random() & 15;
        }
    for (i = 0; i < N; i++)
        for (j = 0; j < N; j++) {
            int sum = 0;
            for (k = 0; k < N; k++) sum += a[i][k] * b[k][j];
            c[i][j] = sum;
        }
    sort(c[0], N * N);
    return digest(c, sizeof c);
}
