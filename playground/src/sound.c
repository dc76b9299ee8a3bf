#include "sound.h"
#include "tuning.h"

enum { GATE = 0x01, TRIANGLE = 0x10, SAWTOOTH = 0x20, PULSE = 0x40, NOISE = 0x80 };
enum { __, C, D, E, F, G, A, B, c, d, e, f, g, a };

/* From middle C up, for a PAL machine: hertz times 17.03. */
static const unsigned pitches[] = {
    0, 4455, 5001, 5613, 5947, 6675, 7493, 8410, 8910, 10001, 11226, 11894, 13350, 14985,
};

/* Eight notes to a bar, and a bass note for each bar. */
static const unsigned char melody[] = {
    e, __, c, e,  g, __, e, __,    c, __, A, c,  e, __, __, __,
    A, __, c, f,  a, __, g, f,     d, __, B, d,  g, __, __, __,
    e, g,  e, c,  G, __, c, d,     e, __, c, A,  E, __, A,  B,
    c, __, A, c,  f, e,  d, c,     d, __, G, B,  d, __, B,  __,
};
static const unsigned char bass[sizeof melody / 8] = { c, A, F, G, c, A, F, G };

static const struct effect {
    unsigned char waveform, frames;
    unsigned pitch;
    int slide;
} effects[] = {
    [SOUND_JET] = { NOISE, 3, 2500, 200 },
    [SOUND_POP] = { PULSE, 8, 4000, 900 },
    [SOUND_GOLD] = { TRIANGLE, 14, 16000, 1500 },
    [SOUND_FANFARE] = { SAWTOOTH, 24, 4000, 500 },
    [SOUND_SPLASH] = { NOISE, 24, 24000, -800 },
    [SOUND_BLAST] = { NOISE, 32, 4000, -110 },
};

static struct effect effect;
static unsigned char playing;

void sound_start(void)
{
    SID.amp = 15;
    SID.flt_ctrl = 0;
    SID.v1.ad = 0x09;
    SID.v1.sr = 0x49;
    SID.v2.ad = 0x08;
    SID.v2.sr = 0x28;
    SID.v2.pw = 0x0500;
    SID.v3.ad = 0x00;
    SID.v3.sr = 0xA8;
    SID.v3.pw = 0x0800;
}

void sound_play(enum sound sound, unsigned char lift)
{
    if (effect.frames && sound < playing) return;
    playing = sound;
    effect = effects[sound];
    effect.pitch += lift * 1024;
}

static void update_effect(void)
{
    if (!effect.frames) return;
    SID.v3.freq = effect.pitch += effect.slide;
    SID.v3.ctrl = --effect.frames ? effect.waveform | GATE : effect.waveform;
}

static void update_tune(void)
{
    static unsigned char frame, step;

    if (++frame == TUNE_TEMPO / 2) {
        SID.v1.ctrl = TRIANGLE;
        SID.v2.ctrl = PULSE;
    }
    if (frame < TUNE_TEMPO) return;

    if (melody[step]) {
        SID.v1.freq = pitches[melody[step]];
        SID.v1.ctrl = TRIANGLE | GATE;
    }
    /* The bass hops between two octaves. */
    SID.v2.freq = pitches[bass[step / 8]] >> (step % 2 ? 2 : 3);
    SID.v2.ctrl = PULSE | GATE;

    frame = 0;
    if (++step >= sizeof melody) step = 0;
}

void sound_update(void)
{
    update_tune();
    update_effect();
}
