#include "io/values.h"

#include "core/ball/decimal.h"

static json_t *
take_string(char *text)
{
    json_t *value = json_string(text);

    flint_free(text);
    return value;
}

json_t *
kb_json_ball(const acb_t z, slong digits)
{
    kb_decimal disc;
    json_t *value;

    if (!acb_is_finite(z))
        return json_null();
    kb_decimal_init(&disc, z, digits);
    value = json_pack("{ssssss}", "re", disc.re, "im", disc.im, "rad", disc.rad);
    kb_decimal_clear(&disc);
    return value;
}

json_t *
kb_json_real_ball(const arb_t x, slong digits)
{
    json_t *value;
    acb_t z;

    acb_init(z);
    acb_set_arb(z, x);
    value = kb_json_ball(z, digits);
    acb_clear(z);
    return value;
}

json_t *
kb_json_balls(acb_srcptr z, slong len, slong digits)
{
    json_t *list = json_array();

    for (slong i = 0; i < len; i++)
        json_array_append_new(list, kb_json_ball(z + i, digits));
    return list;
}

json_t *
kb_json_matrix(const acb_mat_t matrix, slong digits)
{
    slong columns = acb_mat_ncols(matrix);
    json_t *rows = json_array();

    for (slong i = 0; i < acb_mat_nrows(matrix) && columns > 0; i++)
        json_array_append_new(rows, kb_json_balls(acb_mat_entry(matrix, i, 0), columns, digits));
    return rows;
}

json_t *
kb_json_bound(const mag_t x)
{
    return take_string(kb_bound_get_str(x));
}

json_t *
kb_json_real(const fmpq_t x)
{
    return take_string(kb_real_get_str(x));
}

json_t *
kb_json_exact(const kb_exact_t z)
{
    return take_string(kb_exact_get_str(z));
}

json_t *
kb_json_text(const char *text)
{
    json_t *value = json_string(text);
    char *copy;

    if (value != NULL)
        return value;
    copy = kb_format("%s", text);
    for (char *c = copy; *c != '\0'; c++)
        if ((unsigned char) *c > 127)
            *c = '?';
    return take_string(copy);
}

json_t *
kb_json_mode_id(const kb_mode_id *id, const fmpq_t a)
{
    char n[KB_OVERTONE_SIZE];

    kb_overtone_get_str(n, id);
    return json_pack("{sIsIsIsososo*}", "s", (json_int_t) id->s, "l", (json_int_t) id->l, "m",
                     (json_int_t) id->m, "n", id->member ? json_string(n) : json_integer(id->n),
                     "a", kb_json_real(a), "mirror", id->mirror ? json_true() : NULL);
}

/* The printed disc must stay where the mode is known to be alone, however few digits are wanted. */
static json_t *
isolating_ball(const acb_t z, const mag_t unique, slong digits)
{
    mag_t ratio;

    mag_init(ratio);
    acb_get_mag(ratio, z);
    mag_div(ratio, ratio, unique);
    if (!mag_is_special(ratio))
        digits = FLINT_MAX(digits, fmpz_get_si(MAG_EXPREF(ratio)) * 30103 / 100000 - 1);
    mag_clear(ratio);
    return kb_json_ball(z, digits);
}

json_t *
kb_json_mode(const kb_mode_id *id, const fmpq_t a, const kb_mode_t mode, slong digits)
{
    json_t *value = kb_json_mode_id(id, a);

    if (mode->label == KB_LABEL_NONE)
        json_object_set_new(value, "n", json_null());
    json_object_set_new(value, "omega", isolating_ball(mode->omega, mode->unique + 0, digits));
    json_object_set_new(value, "A", isolating_ball(mode->A, mode->unique + 1, digits));
    json_object_set_new(value, "label", json_string(kb_label_name(mode->label)));
    json_object_set_new(value, "method", json_string(kb_method_name(mode->method)));
    return value;
}

static const char *
part(const json_t *value, const char *name)
{
    return json_string_value(json_object_get(value, name));
}

int
kb_json_is_ball(const json_t *value)
{
    return part(value, "re") && part(value, "im") && part(value, "rad");
}

int
kb_json_get_ball(acb_t res, const json_t *value)
{
    return kb_json_is_ball(value) &&
           kb_decimal_get_acb(res, part(value, "re"), part(value, "im"), part(value, "rad"));
}
