/* Columns as the user chooses them with -c, -i and -o: by number, range or name. */
#ifndef FR_TABLE_CHOICE_H
#define FR_TABLE_CHOICE_H

#include "files/table/layout.h"

bool fr_choice_valid(const char *list, Error *error);

/* True if the list has names, and the header has them all. */
bool fr_choice_named_in(const char *list, const Row *header);

/* Sets the columns of a valid list, from 0, and returns their count. `columns` may be NULL. */
size_t fr_chosen_columns(size_t *columns, const char *list, const Layout *layout,
                         const Source *source);

/* The column of the option -i or -o; NO_COLUMN for 0. */
size_t fr_chosen_column(const char *choice, char option, const Layout *layout,
                        const Source *source);

#endif
