#include "question.h"

#include "tool.h"

#include <string.h>

/* A percentage counts WHOLE_SHARE / 100 parts, which is 10 to this power. */
enum { PERCENT_DECIMALS = 7 };

/* number * 10^shift, if that is a whole number from 0 to `most`. */
static bool is_whole_up_to(uint64_t *value, const Decimal *number, int shift, uint64_t most)
{
    if (number->length || number->mantissa < 0 || number->exponent + shift < 0)
        return false;
    *value = (uint64_t)number->mantissa;
    for (int i = 0; i < number->exponent + shift && *value <= most; i++)
        *value *= 10;
    return *value <= most;
}

Allowance strays_argument(const char *text)
{
    const size_t length = strlen(text);
    const bool is_share = length > 0 && text[length - 1] == '%';
    const uint64_t most = (uint64_t)SIDES * CURVE_MAX_VERTICES;
    Allowance allowance = {0, 0};
    Decimal number;
    const bool is_number = fr_decimal_parse(&number, text, length - is_share) == DECIMAL_OK;
    if (is_share &&
        !(is_number && is_whole_up_to(&allowance.share, &number, PERCENT_DECIMALS, WHOLE_SHARE)))
        die("-S: '%s' is not a percentage from 0%% to 100%% with at most %d decimals", text,
            PERCENT_DECIMALS);
    if (!is_share && !(is_number && is_whole_up_to(&allowance.count, &number, 0, most)))
        die("-S: '%s' is neither a count of vertices, from 0 to %lu, nor a percentage such as 10%%",
            text, (unsigned long)most);
    return allowance;
}

static void set_scope(Question *question, Scope scope)
{
    if (question->scope != SCOPE_WHOLE && question->scope != scope)
        die_of_usage("-w does not go with -C; a part of a loop is not supported");
    question->scope = scope;
}

bool question_option(Question *question, int option, const char *argument)
{
    if (option == 'u')
        question->either_direction = true;
    else if (option == 'S')
        question->strays = strays_argument(argument);
    else if (option == 'C' || option == 'w')
        set_scope(question, option == 'C' ? SCOPE_LOOP : SCOPE_PART);
    else
        return false;
    return true;
}

void check_question(const Question *question)
{
    const bool strays = allows_strays(question->strays), loop = question->scope == SCOPE_LOOP;
    if (strays && loop)
        die_of_usage("-S is not supported with -C; vertices stray only from open curves");
    if ((strays || question->scope != SCOPE_WHOLE) && question->measure != MEASURE_CONTINUOUS)
        die_of_usage("%s is not supported with -m %s; it goes only with the continuous distance",
                     strays ? "-S"
                     : loop ? "-C"
                            : "-w",
                     question->measure == MEASURE_DISCRETE ? "discrete" : "ve");
}
