#include "solve/wronskian.h"

#include "core/ball/decimal.h"

/* The accuracy of the Jacobian over the box of the root test, with room for a poor condition. */
#define JACOBIAN_BITS 20

/* The further bits spent on telling a zero from the imaginary axis. */
#define AXIS_BITS 200

kb_status
kb_wronskian_zero(acb_ptr root, mag_ptr unique, const kb_wronskian_equations *equations,
                  acb_srcptr guess, slong guess_bits, slong bits, kb_context *ctx)
{
    acb_ptr centre = _acb_vec_init(6), jacobian = centre + 2;
    kb_map map = kb_wronskian_map(equations, guess, ctx);
    kb_system system = kb_map_system(&map);
    kb_status status;

    /* This measures the loss, which says how small the root test's box must be. */
    for (slong i = 0; i < 2; i++)
        acb_get_mid(centre + i, guess + i);
    status = kb_map_jacobian(jacobian, &map, centre, 0);
    if (status == KB_OK)
        status = kb_root_refine(root, unique, &system, guess, guess_bits,
                                FLINT_MAX(bits, kb_map_box_bits(&map, JACOBIAN_BITS)), ctx);
    _acb_vec_clear(centre, 6);
    return status != KB_OK && map.status == KB_INTERRUPTED ? KB_INTERRUPTED : status;
}

static kb_status
check_physical(const acb_t omega, kb_sheet sheet, kb_context *ctx)
{
    const arb_struct *re = acb_realref(omega);
    kb_status status;
    char *text;

    if ((sheet == KB_SHEET_RIGHT ? arb_is_positive(re) : arb_is_negative(re)) ||
        arb_is_positive(acb_imagref(omega)))
        return KB_OK;
    text = kb_proved_digits(omega, 12);
    status =
        kb_fail(ctx, KB_UNCERTIFIED, "the Wronskian's zero at ω = %s %s", text,
                arb_contains_zero(re)
                    ? "cannot be told apart from the imaginary axis, which is a branch cut"
                    : "lies across the imaginary axis on an unphysical sheet, so it is no mode");
    flint_free(text);
    return status;
}

/* Past the axis the modes are the other sheet's zeros, of which the root test says nothing. So the
   radius of uniqueness stops there. Returns 0 if the root is too wide for the radius that is left. */
static int
keep_off_axis(mag_ptr unique, const acb_t omega)
{
    int above = arb_is_positive(acb_imagref(omega)), alone;
    mag_t room, t;

    mag_init(room);
    mag_init(t);
    arf_get_mag_lower(room, arb_midref(above ? acb_imagref(omega) : acb_realref(omega)));
    if (unique != NULL)
        mag_min(unique, unique, room);
    kb_ball_radius(t, omega);
    mag_mul_2exp_si(t, t, 3);
    alone = mag_cmp(t, room) < 0;
    mag_clear(room);
    mag_clear(t);
    return alone;
}

kb_status
kb_wronskian_mode(acb_ptr root, mag_ptr unique, slong s, slong m, const fmpq_t a, acb_srcptr guess,
                  slong guess_bits, slong bits, kb_context *ctx)
{
    kb_sheet sheet = arf_sgn(arb_midref(acb_realref(guess))) < 0 ? KB_SHEET_LEFT : KB_SHEET_RIGHT;
    kb_wronskian_equations equations = {.s = s, .m = m, .a = a, .sheet = sheet};
    kb_status status = kb_wronskian_zero(root, unique, &equations, guess, guess_bits, bits, ctx);

    /* Tracks touch the axis, so a mode may be very near it. */
    if (status == KB_OK && !keep_off_axis(unique, root))
    {
        slong known = FLINT_MIN(acb_rel_one_accuracy_bits(root), bits + AXIS_BITS);

        status = kb_wronskian_zero(root, unique, &equations, root, known, known + AXIS_BITS, ctx);
    }
    if (status == KB_OK)
        status = check_physical(root, sheet, ctx);
    if (status == KB_OK && !keep_off_axis(unique, root))
        status = kb_fail(ctx, KB_UNCERTIFIED,
                         "the mode is too near the imaginary axis to be told from its mirror");
    return status;
}
