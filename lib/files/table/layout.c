#include "files/table/layout.h"

#include "files/text/token.h"

#include <stdio.h>

LineKind fr_line_kind(Slice line)
{
    if (line.length && fr_is_digit(line.at[0]))
        return LINE_ROW;
    line = fr_trim(line);
    if (line.length == 0)
        return LINE_BLANK;
    return line.at[0] == '>' ? LINE_SECTION : fr_is_comment(line) ? LINE_COMMENT : LINE_ROW;
}

NameList fr_list_names(const Layout *layout, bool (*wanted)(Role role))
{
    const Row *header = &layout->header;
    NameList list = {""};
    size_t length = 0;
    for (size_t i = 0; i < header->filled; i++) {
        if (header->cells[i].length == 0 || (wanted && !wanted(fr_role_of(layout, i))))
            continue;
        const bool room = sizeof list.text - length > 2 * sizeof(Quoted);
        length +=
            (size_t)snprintf(list.text + length, sizeof list.text - length, "%s%s",
                             length ? ", " : "", room ? fr_quote(header->cells[i]).text : "...");
        if (!room)
            break;
    }
    return list;
}
