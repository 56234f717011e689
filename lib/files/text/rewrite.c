#include "files/text/rewrite.h"

void fr_put_cell(Text *text, Slice cell, bool first)
{
    bool bare = cell.length ? fr_is_digit(cell.at[cell.length - 1]) : !first;
    for (size_t i = 0; bare && i < cell.length; i++)
        bare = cell.at[i] >= '+' && cell.at[i] <= '9' && cell.at[i] != '/';
    fr_text_repeat(text, '\t', !first);
    if (bare) {
        fr_text_add(text, cell.at, cell.length);
        return;
    }
    fr_text_char(text, '"');
    for (size_t i = 0; i < cell.length; i++) {
        fr_text_repeat(text, '"', cell.at[i] == '"');
        fr_text_char(text, (char)(fr_is_space(cell.at[i]) ? ' ' : cell.at[i]));
    }
    fr_text_char(text, '"');
}
