/* The name of an operand: a file, and a choice of what it holds. fr-operands(7) has the forms. */
#ifndef FR_READ_NAME_H
#define FR_READ_NAME_H

#include "files/text/slice.h"

typedef struct {
    Slice file;
    Slice choice; /* the rest: empty, or from a '#' or an '@' on */
    bool picks;   /* the choice starts with '#' */
    bool cuts;    /* it ends as a part does */
} OperandName;

/* A file's name may hold '#' and '@' too, so the longest name of an existing file wins. */
OperandName fr_split_name(const char *operand);

/* No system opens a longer path. */
typedef struct {
    char text[4096];
} FilePath;

/* Finds the file of that name, as it is or as it stands in a curve's name. */
bool fr_find_file(FilePath *path, Slice name);

#endif
