#include "question.h"

#include "tool.h"

Allowance strays_argument(const char *text)
{
    Allowance allowance;
    Error error;
    if (!fr_allowance_parse(&allowance, text, &error))
        die("-S: %s", error.text);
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
