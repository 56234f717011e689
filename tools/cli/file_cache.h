/* The files that a tool has read, by name, so that none is read twice. */
#ifndef FR_CLI_FILE_CACHE_H
#define FR_CLI_FILE_CACHE_H

#include "files/read/read.h"

#include <pthread.h>
#include <stdatomic.h>

/*
 * What one name stands for: a whole file, one curve as FILE#ID, or, under the name FILE#, the
 * catalog from which such curves are picked.
 */
typedef struct Source {
    struct Source *next; /* in its bucket */
    uint64_t hash;
    uint64_t serial; /* from 1, in the order of first mention */
    bool is_catalog;
    struct Source *file; /* for FILE#ID, the catalog, which owns the curve */

    pthread_mutex_t loading;
    atomic_bool loaded; /* the fields below are set */
    CurveList curves;   /* none if it could not be read */
    Catalog *catalog;
    Text remarks; /* notes and the error, each with a NUL after it, until they are reported */

    char name[];
} Source;

/* Set the first three fields and leave the rest zero. One thread at a time may change a cache. */
typedef struct {
    ReadOptions options;
    bool (*prepare)(Curve *curve); /* is given each curve that is read; may be NULL */
    bool single_curves;            /* a name that stands for several curves is an error */

    bool input_taken; /* standard input has its reader */
    Source **buckets;
    size_t bucket_count;
    size_t count;
    uint64_t serial;
} FileCache;

uint64_t hash_name(const char *name, size_t length);

/* The source of that name; a new one is not read yet. */
Source *cache_find(FileCache *cache, const char *name, size_t length);

/* Hands the source over to the caller. */
void cache_remove(FileCache *cache, Source *source);

void cache_free(FileCache *cache);

/* Reads the source unless that is done. Threads may call this at the same time. */
void load_source(const FileCache *cache, Source *source);

/* Reports, the first time, what reading the loaded source had to say. */
void report_source(Source *source);

void free_source(Source *source);

/* "3 curves (a, b, c)", with the first few names. */
void put_curve_names(Text *text, const CurveList *curves);

#endif
