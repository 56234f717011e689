#include "question.h"

#include "tool.h"

static void set_scope(Question *question, Scope scope)
{
    if (question->scope != SCOPE_WHOLE && question->scope != scope)
        die_of_usage("-w does not go with -C; a part of a loop is not supported");
    question->scope = scope;
}

bool question_option(Question *question, int option)
{
    if (option == 'u')
        question->either_direction = true;
    else if (option == 'C' || option == 'w')
        set_scope(question, option == 'C' ? SCOPE_LOOP : SCOPE_PART);
    else
        return false;
    return true;
}

void check_question(const Question *question)
{
    if (question->scope != SCOPE_WHOLE && question->measure != MEASURE_CONTINUOUS)
        die_of_usage("-%c is not supported with -m %s; it goes only with the continuous distance",
                     question->scope == SCOPE_LOOP ? 'C' : 'w',
                     question->measure == MEASURE_DISCRETE ? "discrete" : "ve");
}
