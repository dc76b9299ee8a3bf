/* Each program folds its results into one byte, its exit status, which must be the same under every compiler. */
static volatile unsigned char seed = 73;
static unsigned char random_state;

static unsigned char next_random(void)
{
    random_state = random_state * 5 + 17;
    return random_state ^ (random_state >> 3);
}

static unsigned char digest(const void *data, unsigned size)
{
    const unsigned char *byte = data;
    unsigned char sum = 0;
    while (size--) sum = (sum << 1) + (sum >> 7) + *byte++;
    return sum & 0x3f;
}
