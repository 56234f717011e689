/* Writing cells as a table that reads back as those cells: tabs part them, and a row is a line. */
#ifndef FR_TEXT_REWRITE_H
#define FR_TEXT_REWRITE_H

#include "core/base/text.h"
#include "files/text/slice.h"

/* Appends a cell, after a tab unless it is the first of its row. */
void fr_put_cell(Text *text, Slice cell, bool first);

#endif
