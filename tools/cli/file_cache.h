/* The files that a tool has read, by name, so that none is read twice. */
#ifndef FR_CLI_FILE_CACHE_H
#define FR_CLI_FILE_CACHE_H

#include "files/read/volume.h"
#include "remarks.h"

#include <pthread.h>
#include <stdatomic.h>

/* A name of the user's; or a base: a file as it is read for the names that pick or cut from it. */
typedef enum { FORM_NAME, FORM_BASE, FORM_PICKS = 2, FORM_CUTS = 4 } OperandForm;

typedef struct Operand {
    struct Operand *next; /* in its bucket */
    uint64_t hash;
    uint64_t serial; /* from 1, in the order of first mention */
    unsigned form;
    struct Operand *base; /* NULL for the name of a whole file */
    atomic_size_t uses;   /* for the caller to count with */

    pthread_mutex_t loading;
    atomic_bool loaded; /* the fields below are set */
    CurveList curves;   /* none if it could not be read */
    bool lent;          /* a volume owns them */
    bool several_files; /* it is a pack that stands for more than one named file */
    bool left_out;      /* it lies in a folder, and is not to be read */
    Volume *volume;     /* of a base, or with `keeps_volumes` */
    size_t member;      /* with `keeps_volumes`: that of its base which it names; or SIZE_MAX */
    char *refused;      /* why a whole file could not be read, until that is reported */
    Refusal refusal;
    Remarks remarks;

    char name[];
} Operand;

/* Set the first four fields and leave the rest zero. One thread at a time may change a cache. */
typedef struct {
    ReadOptions options;
    bool (*prepare)(Curve *curve); /* is given each curve with vertices; may be NULL */
    bool single_curves;            /* a name that stands for several curves is an error */
    bool keeps_volumes;            /* the members of packs are left for the caller to take */

    bool input_taken; /* standard input has its reader */
    bool one_file;    /* see reads_one_file */
    Space space;      /* of the curves read first; see passes_over_planar */
    Operand **buckets;
    size_t bucket_count;
    size_t count;
    uint64_t serial;
} FileCache;

uint64_t hash_name(const char *name, size_t length);

/* The operand of that name; a new one is not read yet. */
Operand *cache_find(FileCache *cache, const char *name, size_t length);

/* Hands the operand over to the caller. */
void cache_remove(FileCache *cache, Operand *operand);

void cache_free(FileCache *cache);

/* Reads the operand unless that is done. Threads may call this at the same time. */
void load_operand(const FileCache *cache, Operand *operand);

/* Frees its curves and its volume. Its remarks stay. */
void empty_operand(Operand *operand);

/* Is it a whole regular file? */
bool can_read_again(const Operand *operand);

/* Makes it as if it had never been read. */
void forget_operand(Operand *operand);

/* Reports, the first time, what reading the loaded operand had to say. False if that was an error.
 */
bool report_operand(Operand *operand);

void free_operand(Operand *operand);

/* "3 curves (a, b, c)", with the first few names. */
void put_curve_names(Text *text, const CurveList *curves);

#endif
