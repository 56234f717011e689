/* What the messages of a FIT file say of its track. */
#ifndef FR_TRACK_FIT_MESSAGES_H
#define FR_TRACK_FIT_MESSAGES_H

#include "files/draft/reading.h"

/* The fields that matter, of whichever message. */
typedef enum {
    FIT_TIMESTAMP,
    FIT_LATITUDE,
    FIT_LONGITUDE,
    FIT_HEIGHT,
    FIT_WIDE_HEIGHT,
    FIT_EVENT,
    FIT_EVENT_TYPE,
    FIT_SPORT,
    FIT_TITLE,
    FIT_FIELDS
} FitField;

/* How the messages of one local type are laid out. */
typedef struct {
    bool defined;
    bool big_endian;
    unsigned message; /* its global number */
    size_t size;
    size_t offsets[FIT_FIELDS];
    size_t sizes[FIT_FIELDS]; /* 0 for a field that is not there */
} FitDefinition;

/* FIT marks a field without a value by setting all its bits. */
#define FIT_NO_VALUE UINT32_MAX

/* What one file of a chain has said so far. Set `timestamp` and `sport` to FIT_NO_VALUE. */
typedef struct {
    Reading *reading;
    uint32_t timestamp; /* the last, which a compressed one builds on */
    uint32_t sport;
    Slice title;
} FitTrack;

uint32_t fr_fit_number(const unsigned char *bytes, size_t size, bool big_endian);

/* Adds a field to the end of a definition. */
void fr_fit_define_field(FitDefinition *definition, unsigned number, size_t size);

/* `timestamp` is what the message's first byte gave. */
void fr_fit_take_message(FitTrack *track, const FitDefinition *definition,
                         const unsigned char *message, uint32_t timestamp);

/* Gives the current curve its title and sport. */
void fr_fit_caption(const FitTrack *track);

#endif
