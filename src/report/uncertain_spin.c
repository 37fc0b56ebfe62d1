#include "report/uncertain_spin.h"

#include <math.h>

#include "core/ball/decimal.h"
#include "solve/uncertain.h"
#include "io/values.h"
#include "core/kerr/physical.h"

/* A range is printed to its own width, however few digits were asked for. */
#define RANGE_DIGITS KB_MAX_DIGITS

/* log10 x for 0 < x < 1, which may be too small for a double, and 0 from there on. */
static double
decades_below_one(const mag_t x)
{
    return log10(2) * fmin(0, log2((double) MAG_MAN(x)) - MAG_BITS + fmpz_get_d(MAG_EXPREF(x)));
}

/* One end of x, rounded outward to about a thousandth of its radius. */
static json_t *
json_end(const arb_t x, int upper)
{
    slong places = 3 - (slong) floor(decades_below_one(arb_radref(x)));
    fmpq_t end, unit;
    json_t *value;
    fmpz_t units;
    arf_t bound;

    fmpq_init(end);
    fmpq_init(unit);
    fmpz_init(units);
    arf_init(bound);
    (upper ? arb_get_ubound_arf : arb_get_lbound_arf)(bound, x, 4 * places + 64);
    arf_get_fmpq(end, bound);
    kb_power_of_ten(unit, -places);
    fmpq_div(end, end, unit);
    (upper ? fmpz_cdiv_q : fmpz_fdiv_q)(units, fmpq_numref(end), fmpq_denref(end));
    fmpq_mul_fmpz(end, unit, units);
    value = kb_json_real(end);
    fmpq_clear(end);
    fmpq_clear(unit);
    fmpz_clear(units);
    arf_clear(bound);
    return value;
}

static void
append_bound(json_t *list, const char *name, const char *suffix, const arb_t x)
{
    if (list != NULL && arb_is_finite(x) && !arb_is_exact(x))
        json_array_append_new(list, json_pack("{ss+soso}", "of", name, suffix, "min",
                                              json_end(x, 0), "max", json_end(x, 1)));
}

static void
append_bounds(json_t *list, const char *name, const acb_t z)
{
    append_bound(list, name, "_re", acb_realref(z));
    append_bound(list, name, "_im", acb_imagref(z));
}

static json_t *
json_bounds(const kb_uncertain_t u)
{
    json_t *list = json_array();

    append_bounds(list, "omega", u->range);
    append_bounds(list, "A", u->range + 1);
    append_bounds(list, "domega_da", u->slope_range);
    append_bounds(list, "dA_da", u->slope_range + 1);
    return list;
}

static void
put_interval(json_t *result, const kb_uncertain_t u, const fmpq_t uncertainty, slong digits)
{
    slong range_digits = fmpq_is_zero(uncertainty) ? digits : RANGE_DIGITS;

    json_object_set_new(result, "a_uncertainty", kb_json_real(uncertainty));
    json_object_set(result, "omega_centre", json_object_get(result, "omega"));
    json_object_set(result, "A_centre", json_object_get(result, "A"));
    json_object_set_new(result, "omega", kb_json_ball(u->range, range_digits));
    json_object_set_new(result, "A", kb_json_ball(u->range + 1, range_digits));
    json_object_set_new(result, "domega_da", kb_json_ball(u->slope, digits));
    json_object_set_new(result, "dA_da", kb_json_ball(u->slope + 1, digits));
    json_object_set_new(result, "domega_da_range", kb_json_ball(u->slope_range, range_digits));
    json_object_set_new(result, "dA_da_range", kb_json_ball(u->slope_range + 1, range_digits));
    if (!fmpq_is_zero(uncertainty))
        json_object_set_new(result, "bounds", json_bounds(u));
}

static void
put_physical(json_t *result, const acb_t omega, const fmpq_t mass)
{
    static const char *const names[] = {"frequency_hz", "damping_time_s"};
    arb_ptr values = _arb_vec_init(2);

    kb_physical_units(values, values + 1, omega, mass, acb_bits(omega) + FLINT_BITS);
    json_object_set_new(result, "mass", kb_json_real(mass));
    for (int i = 0; i < 2; i++)
    {
        json_object_set_new(result, names[i], kb_json_real_ball(values + i, RANGE_DIGITS));
        append_bound(json_object_get(result, "bounds"), names[i], "", values + i);
    }
    _arb_vec_clear(values, 2);
}

kb_status
kb_describe_uncertain_mode(const kb_call *call, const kb_mode_id *id, const fmpq_t a,
                           const fmpq_t uncertainty, const kb_mode_t mode)
{
    return kb_describe_uncertain_physical(call, id, a, uncertainty, mode, NULL);
}

kb_status
kb_describe_uncertain_physical(const kb_call *call, const kb_mode_id *id, const fmpq_t a,
                               const fmpq_t uncertainty, const kb_mode_t mode, const fmpq *mass)
{
    kb_status status;
    kb_uncertain_t u;

    kb_uncertain_init(u);
    status = kb_uncertain_mode(u, id->s, id->m, a, uncertainty, mode, call->digits, call->ctx);
    if (status == KB_OK)
    {
        json_object_update_new(call->result, kb_json_mode(id, a, mode, call->digits));
        put_interval(call->result, u, uncertainty, call->digits);
    }
    if (status == KB_OK && mass != NULL)
        put_physical(call->result, u->range, mass);
    kb_uncertain_clear(u);
    return status;
}
