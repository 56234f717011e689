/* The files that operands or a list stand for, before they are read. */
#ifndef FR_CLI_INPUTS_H
#define FR_CLI_INPUTS_H

#include "file_cache.h"

typedef struct {
    Operand *operand;
    bool in_folder;
    size_t first, end; /* of a pack, only these members are wanted; `end` may be beyond its last */
} Input;

typedef ARRAY(Input) InputList;

/* Each appends to a list that the caller frees, and counts the `uses` of operands and bases. */
void list_operand(FileCache *cache, InputList *inputs, const char *operand);

/* No operand means standard input. */
void list_operands(FileCache *cache, InputList *inputs, int count, char **operands);

/* The names in a file or "-", one a line. False if a line is faulty; it is reported. */
bool list_names(FileCache *cache, InputList *inputs, const char *list);

/* Ends one use. What has no other is emptied. Threads may call this at the same time. */
void release_input(const Input *input);

/* Is the loaded input one that gave no curve, and is no trouble? */
bool is_passed_over(const FileCache *cache, const Input *input);

/* Reports, the first time, what reading the loaded input had to say. False if that was an error. */
bool report_input(const FileCache *cache, const Input *input);

/* With -R, a planar curve is passed over with a note if the cache's `space` is geographic. */
bool passes_over_planar(const FileCache *cache, const Curve *curve, Remarks *remarks);

void report_no_track(int count, char **operands);

#endif
