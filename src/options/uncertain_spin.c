#include "options/uncertain_spin.h"

#include <string.h>

#include "core/ball/decimal.h"
#include "solve/uncertain.h"

/* Where the sign is in the text, or NULL; *after is what follows it. */
static const char *
find_sign(const char **after, const char *text)
{
    static const char *const signs[] = {"+/-", "±", "+-"};

    for (size_t i = 0; text != NULL && i < sizeof signs / sizeof *signs; i++)
    {
        const char *found = strstr(text, signs[i]);

        if (found != NULL)
        {
            *after = found + strlen(signs[i]);
            return found;
        }
    }
    return NULL;
}

int
kb_spin_is_uncertain(const kb_call *call)
{
    const char *after;

    return find_sign(&after, kb_option_text(call, "a")) != NULL;
}

static kb_status
parse_side(fmpq_t res, const char *name, const char *from, const char *to, kb_context *ctx)
{
    kb_status status;
    char *text;

    from += strspn(from, " ");
    while (to > from && to[-1] == ' ')
        to--;
    if (to <= from)
        return kb_fail(ctx, KB_BAD_INPUT, "the %s is missing, as in 0.69+/-0.01", name);
    text = kb_format("%.*s", (int) (to - from), from);
    status = kb_parse_real(res, text, ctx);
    flint_free(text);
    return status;
}

kb_status
kb_option_uncertain_spin(fmpq_t a, fmpq_t uncertainty, const kb_call *call)
{
    const char *text = kb_option_text(call, "a"), *after, *sign = find_sign(&after, text);
    kb_status status;

    fmpq_zero(uncertainty);
    if (sign == NULL)
        return kb_option_spin(a, call);
    status = parse_side(a, "spin", text, sign, call->ctx);
    if (status == KB_OK)
        status = parse_side(uncertainty, "uncertainty", after, after + strlen(after), call->ctx);
    if (status == KB_OK)
        status = kb_check_uncertain_spin(a, uncertainty, call->ctx);
    return kb_option_blame(call, "a", status);
}
