/* The drawings of the sprites. */
#ifndef SHAPES_H
#define SHAPES_H

enum {
    SHAPE_FROG,
    SHAPE_FROG_LEAPING,
    SHAPE_FROG_JETTING,
    SHAPE_BALLOON,
    SHAPE_BALLOON_SMALL,
    SHAPE_MINE,
    SHAPE_BURST,
    SHAPE_SPARKS,
    SHAPE_SPLASH,
    SHAPES
};

/* 21 rows of 12 double-width pixels. */
extern const char shapes[SHAPES][21][12];

#endif
