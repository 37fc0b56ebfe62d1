#include "io/values.h"
#include "options/options.h"
#include "report/json_box.h"
#include "solve/count.h"

static const kb_option options[] = {
    {"s", "S", "spin weight, -2 to 2 (default -2)", 0},
    {"l", "L", "angular number, at least |s| and |m|", 0},
    {"m", "M", "azimuthal number", 0},
    {"a", "A", "spin of the black hole, |a| < 1", 0},
    {"box", "W1,W2", "two opposite corners of a box in the plane of Mω", 0},
    {0}};

static json_t *
json_modes(const kb_census *census, const fmpq_t a, slong digits)
{
    json_t *list = json_array();

    for (slong i = 0; i < census->count; i++)
    {
        json_t *row = kb_json_mode(&census->modes[i].id, a, census->modes[i].mode, digits);

        json_object_set_new(row, "mirror", json_boolean(census->modes[i].id.mirror));
        json_array_append_new(list, row);
    }
    return list;
}

static void
describe(const kb_call *call, const kb_mode_id *id, const fmpq_t a, const kb_exact_struct *corners,
         const kb_census *census)
{
    json_t *result = call->result;

    json_object_update_new(result, kb_json_mode_id(id, a));
    json_object_del(result, "n");
    json_object_set_new(result, "count", json_integer(census->count));
    json_object_set_new(result, "branch",
                        json_string("no branch point in the box; l is continued from aω = 0 along "
                                    "the ray to its centre, on each side of the imaginary axis"));
    json_object_set_new(result, "box", kb_json_box(corners, corners + 1));
    json_object_set_new(result, "modes", json_modes(census, a, call->digits));
}

static kb_status
run(kb_call *call)
{
    kb_exact_struct corners[2];
    kb_census census = {0};
    kb_status status;
    kb_mode_id id;
    fmpq_t a;

    fmpq_init(a);
    kb_exact_init(corners + 0);
    kb_exact_init(corners + 1);
    status = kb_option_mode_id(&id, call);
    if (status == KB_OK)
        status = kb_option_spin(a, call);
    if (status == KB_OK)
        status = kb_option_require(call, "box");
    if (status == KB_OK)
        status = kb_option_complex_list(corners, call, "box", 2);
    if (status == KB_OK)
        status =
            kb_count(&census, id.s, id.l, id.m, a, corners, corners + 1, call->digits, call->ctx);
    if (status == KB_OK)
        describe(call, &id, a, corners, &census);
    kb_census_clear(&census);
    kb_exact_clear(corners + 0);
    kb_exact_clear(corners + 1);
    fmpq_clear(a);
    return status;
}

const kb_command kb_count_command = {
    .name = "count",
    .summary = "every mode in a box of frequencies, with proof that none is missing",
    .details = "Counts the modes of (s, l, m) in the box by the argument principle, and encloses\n"
               "each one. It proves that the angular eigenvalue l has no branch point in the box,\n"
               "and that no mode lies on its boundary. The box may touch or cross the imaginary\n"
               "axis, but must not contain ω = 0.",
    .examples = "kerrball count -l 2 -m 2 -a 0.7 --box 0.3-0.5i,0.7\n",
    .options = (const kb_option *const[]){options, NULL},
    .run = run,
    .rows = "modes"};
