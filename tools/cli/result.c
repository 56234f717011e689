#include "result.h"

#include "core/exact/print.h"
#include "tool.h"

enum { MAX_DIGITS = 10000 };

bool result_option(ResultStyle *style, int option, const char *argument)
{
    if (option == 'p')
        style->digits = (int)whole_argument(option, argument, 1, MAX_DIGITS);
    if (option == 'x')
        style->exact = true;
    return option == 'p' || option == 'x';
}

void put_distance(Text *text, Arena *arena, const ResultStyle *style, Ratio square)
{
    if (style->exact)
        fr_put_exact_root(text, arena, square);
    else
        fr_put_root(text, arena, square, style->digits ? style->digits : DEFAULT_DIGITS,
                    ROUND_HALF_EVEN);
}

void put_result(Text *text, Arena *arena, const ResultStyle *style, Ratio square,
                const char *name_a, const char *name_b)
{
    put_distance(text, arena, style, square);
    fr_text_char(text, '\t');
    fr_text_put(text, name_a);
    fr_text_char(text, '\t');
    fr_text_put(text, name_b);
    fr_text_char(text, '\n');
}
