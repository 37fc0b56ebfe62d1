/* Which operator a result is about. */
#ifndef KB_REPORT_PROBLEM_H
#define KB_REPORT_PROBLEM_H

#include "command/command.h"
#include "solve/problem.h"

/* Adds to the result the keys that say which operator it is about. */
void kb_describe_problem(const kb_call *call, const kb_problem_t problem);

#endif
