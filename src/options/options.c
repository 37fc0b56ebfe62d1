#include "options/options.h"

#include <string.h>

#include "core/ball/decimal.h"

/* Wide enough that the checks of the label, which know the cause, come first. */
#define ANY_INTEGER 1000000000

const kb_option kb_mode_options[] = {
    {"s", "S", "spin weight, -2 to 2 (default -2)", 0},
    {"l", "L", "angular number, at least |s| and |m|", 0},
    {"m", "M", "azimuthal number", 0},
    {"n", "N", "overtone, from 0 (default 0); 8.0 and 8.1 in a multiplet", 0},
    {"a", "A", "spin of the black hole, |a| < 1; 0.7 is exactly 7/10", 0},
    {"mirror", NULL, "the mirror mode, with Re ω < 0", 0},
    {0}};

const kb_option kb_method_options[] = {
    {"method", "METHOD", "the certificate: auto (default), leaver, wronskian or both", 0}, {0}};

const kb_option kb_proved_label_options[] = {
    {"prove-label", NULL, "prove l and n too: count at a = 0, then certify the path in spin", 0},
    {0}};

const kb_option kb_problem_options[] = {
    {"omega", "W", "any frequency, such as 0.42-1.09i, in place of -l and -n", 0},
    {"guess", "W", "the mode near this frequency, in place of -n", 0},
    {"constants", "C0,C1,C2,C3,C4", "any confluent Heun operator, in place of a black hole", 0},
    {0}};

static const char *
dashes(const char *name)
{
    return name[1] == '\0' ? "-" : "--";
}

int
kb_option_given(const kb_call *call, const char *name)
{
    return json_object_get(call->options, name) != NULL;
}

const char *
kb_option_text(const kb_call *call, const char *name)
{
    return json_string_value(json_object_get(call->options, name));
}

kb_status
kb_option_require(const kb_call *call, const char *name)
{
    if (kb_option_given(call, name))
        return KB_OK;
    return kb_fail(call->ctx, KB_BAD_INPUT, "%s%s is required", dashes(name), name);
}

kb_status
kb_option_exclude(const kb_call *call, const char *name, const char *other)
{
    if (!kb_option_given(call, name) || !kb_option_given(call, other))
        return KB_OK;
    return kb_fail(call->ctx, KB_BAD_INPUT, "%s%s cannot go with %s%s", dashes(name), name,
                   dashes(other), other);
}

kb_status
kb_option_blame(const kb_call *call, const char *name, kb_status status)
{
    if (status == KB_OK)
        return KB_OK;
    return kb_fail(call->ctx, status, "%s%s: %s", dashes(name), name, call->ctx->reason);
}

kb_status
kb_option_integer(slong *res, const kb_call *call, const char *name, slong min, slong max)
{
    const char *text = kb_option_text(call, name);

    return text ? kb_option_blame(call, name, kb_parse_integer(res, text, min, max, call->ctx))
                : KB_OK;
}

kb_status
kb_option_real(fmpq_t res, const kb_call *call, const char *name)
{
    const char *text = kb_option_text(call, name);

    return text ? kb_option_blame(call, name, kb_parse_real(res, text, call->ctx)) : KB_OK;
}

kb_status
kb_option_complex(kb_exact_t res, const kb_call *call, const char *name)
{
    const char *text = kb_option_text(call, name);

    return text ? kb_option_blame(call, name, kb_parse_complex(res, text, call->ctx)) : KB_OK;
}

kb_status
kb_option_complex_list(kb_exact_struct *res, const kb_call *call, const char *name, slong count)
{
    const char *text = kb_option_text(call, name);
    kb_status status = KB_OK;

    for (slong i = 0; text != NULL && i < count && status == KB_OK; i++)
    {
        size_t length = strcspn(text, ",");
        char *item = kb_format("%.*s", (int) length, text);

        if ((text[length] == '\0') != (i == count - 1))
            status = kb_fail(call->ctx, KB_BAD_INPUT, "give %ld numbers, separated by commas",
                             (long) count);
        else
            status = kb_parse_complex(res + i, item, call->ctx);
        text += length + 1;
        flint_free(item);
    }
    return kb_option_blame(call, name, status);
}

kb_status
kb_option_choice(int *res, const kb_call *call, const char *name, const char *const *choices)
{
    const char *text = kb_option_text(call, name);

    if (text == NULL)
        return KB_OK;
    for (int i = 0; choices[i] != NULL; i++)
        if (strcmp(text, choices[i]) == 0)
        {
            *res = i;
            return KB_OK;
        }
    kb_fail(call->ctx, KB_BAD_INPUT, "'%.60s' is not one of %s", text, choices[0]);
    for (int i = 1; choices[i] != NULL; i++)
        kb_fail(call->ctx, KB_BAD_INPUT, "%s, %s", call->ctx->reason, choices[i]);
    return kb_option_blame(call, name, KB_BAD_INPUT);
}

static kb_status
read_s_and_m(kb_mode_id *id, const kb_call *call)
{
    *id = (kb_mode_id){.s = -2, .mirror = kb_option_given(call, "mirror")};
    if (kb_option_integer(&id->s, call, "s", -ANY_INTEGER, ANY_INTEGER) != KB_OK ||
        kb_option_require(call, "m") != KB_OK)
        return KB_BAD_INPUT;
    return kb_option_integer(&id->m, call, "m", -KB_MAX_L, KB_MAX_L);
}

kb_status
kb_option_mode_id(kb_mode_id *id, const kb_call *call)
{
    const char *n = kb_option_text(call, "n");

    if (kb_option_require(call, "l") != KB_OK || read_s_and_m(id, call) != KB_OK ||
        kb_option_integer(&id->l, call, "l", -ANY_INTEGER, ANY_INTEGER) != KB_OK ||
        (n != NULL && kb_option_blame(call, "n", kb_parse_overtone(id, n, call->ctx)) != KB_OK))
        return KB_BAD_INPUT;
    return kb_check_mode_id(id, call->ctx);
}

kb_status
kb_option_spin(fmpq_t a, const kb_call *call)
{
    if (kb_option_require(call, "a") != KB_OK || kb_option_real(a, call, "a") != KB_OK)
        return KB_BAD_INPUT;
    return kb_option_blame(call, "a", kb_check_spin(a, call->ctx));
}

kb_status
kb_option_method(kb_method *method, const kb_call *call)
{
    static const char *const names[] = {"auto", "leaver", "wronskian", "both", NULL};
    int choice = KB_METHOD_AUTO;
    kb_status status = kb_option_choice(&choice, call, "method", names);

    *method = (kb_method) choice;
    return status;
}

static kb_status
exclude_all(const kb_call *call, const char *name, const char *const *others)
{
    for (; *others != NULL; others++)
        if (kb_option_exclude(call, name, *others) != KB_OK)
            return KB_BAD_INPUT;
    return KB_OK;
}

static kb_status
read_constants(kb_problem_t problem, const kb_call *call)
{
    static const char *const kerr[] = {"s", "l", "m", "n", "a", "mirror", "omega", "guess", NULL};

    if (exclude_all(call, "constants", kerr) != KB_OK ||
        kb_option_complex_list(problem->constants, call, "constants", KB_CONSTANTS) != KB_OK)
        return KB_BAD_INPUT;
    return kb_problem_set_constants(problem, problem->constants, call->ctx);
}

static kb_status
read_frequency(kb_problem_t problem, const kb_call *call)
{
    static const char *const label[] = {"l", "n", "mirror", "guess", NULL};
    kb_mode_id id;

    if (exclude_all(call, "omega", label) != KB_OK || read_s_and_m(&id, call) != KB_OK ||
        kb_option_spin(problem->a, call) != KB_OK ||
        kb_option_complex(problem->omega, call, "omega") != KB_OK)
        return KB_BAD_INPUT;
    return kb_problem_set_frequency(problem, id.s, id.m, problem->a, problem->omega, call->ctx);
}

static kb_status
read_mode(kb_problem_t problem, const kb_call *call)
{
    kb_status status;
    kb_mode_id id;

    if (kb_option_exclude(call, "guess", "mirror") != KB_OK ||
        kb_option_mode_id(&id, call) != KB_OK || kb_option_spin(problem->a, call) != KB_OK ||
        kb_option_complex(problem->omega, call, "guess") != KB_OK)
        return KB_BAD_INPUT;
    status = kb_problem_set_mode(problem, &id, problem->a,
                                 kb_option_given(call, "guess") ? problem->omega : NULL, call->ctx);
    return status != KB_OK
               ? status
               : kb_mode_tighten(problem->mode, id.s, id.m, problem->a, call->digits, call->ctx);
}

kb_status
kb_option_problem(kb_problem_t problem, const kb_call *call)
{
    if (kb_option_given(call, "constants"))
        return read_constants(problem, call);
    if (kb_option_given(call, "omega"))
        return read_frequency(problem, call);
    if (kb_option_given(call, "l"))
        return read_mode(problem, call);
    return kb_fail(call->ctx, KB_BAD_INPUT,
                   "name an operator: -m -a --omega, or a mode by -l -m -n -a, or --constants");
}
