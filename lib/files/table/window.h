/* The rows near the source's place, to look at without passing them. */
#ifndef FR_TABLE_WINDOW_H
#define FR_TABLE_WINDOW_H

#include "files/table/layout.h"

/* Its cells last until the source is next widened. */
typedef struct {
    Source text;
    const Layout *layout;
    Row row;
    Row before;  /* the row before that */
    bool parted; /* a '>' line lies between the two */
    bool spaced; /* a blank line does */
    size_t rows; /* so far */
} RowWindow;

/* The whole lines of the next `size` bytes; and of the source's history too, if `looks_back`. */
RowWindow fr_open_window(Source *source, const Layout *layout, size_t size, bool looks_back);

/* Moves to the next row that fits the layout. False at the end of the window. */
bool fr_next_row(RowWindow *window);

#endif
