/* Why a file gave no curve. */
#ifndef FR_TEXT_REFUSAL_H
#define FR_TEXT_REFUSAL_H

typedef enum {
    REFUSAL_DAMAGED,      /* it is a track file with a fault, or its bytes cannot be had */
    REFUSAL_NO_TRACK,     /* a photo, an archive, a summary, prose, an empty file */
    REFUSAL_NO_POSITIONS, /* a sound recording, made indoors or empty */
    REFUSAL_NEEDS_OPTION  /* it may hold tracks, which an option or a conversion would get out */
} Refusal;

#endif
