#include "core/kerr/special_facts.h"
#include "io/values.h"
#include "options/basis.h"
#include "options/uncertain_spin.h"
#include "report/axis_modes.h"
#include "report/certificate.h"
#include "report/mode_extras.h"
#include "report/proved_label.h"
#include "report/uncertain_spin.h"
#include "search/multiplet.h"
#include "solve/special.h"
#include "solve/spectrum.h"

/* Masses lie between 10^-MASS_DECADES and 10^MASS_DECADES suns. */
#define MASS_DECADES 30

static const kb_option own_options[] = {
    {"guess", "W", "the mode near this frequency, such as 0.53-0.08i, in place of -n", 0},
    {"mass", "M", "also give hertz and seconds, for a black hole of M solar masses", 0},
    {"size", "N", "the size of the natural basis's matrix (default 24; 0 for none)", 0},
    {"certificate", "FILE", "also write the claim and its witness, for kerrball-verify", 0},
    {"force", NULL, "replace that FILE even if it is not a certificate", 0},
    {0}};

typedef struct
{
    kb_mode_id id;
    kb_method method;
    fmpq_t a, uncertainty, mass;
    kb_exact_t guess;
    slong size;
} request;

static kb_status
read_mass(fmpq_t mass, const kb_call *call)
{
    fmpq_t least, most;
    int sensible;

    fmpq_one(mass);
    if (kb_option_real(mass, call, "mass") != KB_OK)
        return KB_BAD_INPUT;
    fmpq_init(least);
    fmpq_init(most);
    kb_power_of_ten(least, -MASS_DECADES);
    kb_power_of_ten(most, MASS_DECADES);
    sensible = fmpq_cmp(mass, least) >= 0 && fmpq_cmp(mass, most) <= 0;
    fmpq_clear(least);
    fmpq_clear(most);
    return sensible
               ? KB_OK
               : kb_fail(call->ctx, KB_BAD_INPUT, "--mass must be from 1e-%d to 1e%d solar masses",
                         MASS_DECADES, MASS_DECADES);
}

static kb_status
read_request(request *r, const kb_call *call)
{
    if (kb_option_mode_id(&r->id, call) != KB_OK ||
        kb_option_uncertain_spin(r->a, r->uncertainty, call) != KB_OK ||
        kb_option_method(&r->method, call) != KB_OK || read_mass(r->mass, call) != KB_OK ||
        kb_option_integer(&r->size, call, "size", 0, KB_MAX_SIZE) != KB_OK ||
        kb_option_exclude(call, "guess", "mirror") != KB_OK ||
        kb_option_exclude(call, "guess", "prove-label") != KB_OK)
        return KB_BAD_INPUT;
    if (kb_option_given(call, "certificate") && kb_check_certificate_request(call) != KB_OK)
        return KB_BAD_INPUT;
    return kb_option_complex(r->guess, call, "guess");
}

static kb_status
find(kb_mode_t mode, json_t **proof, const kb_mode_id *id, const request *r, const kb_call *call)
{
    kb_mode_id special = {id->s, id->l, id->m, kb_special_overtone(id->s, id->l), 0, 0};
    kb_status status;
    acb_t guess;

    if (!kb_option_given(call, "guess"))
        return kb_option_labelled_mode(mode, proof, call, id, r->a, r->method);
    acb_init(guess);
    kb_exact_get_acb(guess, r->guess, 64);
    if (kb_is_special_guess(id->s, id->l, r->a, guess))
        status = kb_mode(mode, &special, r->a, call->digits, r->method, call->ctx);
    else
        status = kb_mode_near(mode, id->s, id->l, id->m, r->a, guess, call->digits, r->method,
                              call->ctx);
    mode->label = KB_LABEL_NONE;
    acb_clear(guess);
    return status;
}

static kb_status
report_at_one_spin(kb_call *call, const kb_mode_id *id, const request *r, kb_mode_t mode)
{
    kb_status status = KB_OK;

    json_object_update_new(call->result, kb_json_mode(id, r->a, mode, call->digits));
    if (kb_is_special_frequency(id->s, id->l, r->a, mode->omega))
        status = kb_report_special(call, id);
    if (status == KB_OK && kb_option_given(call, "mass"))
        status = kb_report_physical(call, id, r->a, mode, r->mass);
    if (status == KB_OK && r->size > 0)
        status = kb_report_matrix(call, id, r->a, mode, r->size);
    if (status == KB_OK && kb_option_given(call, "certificate"))
        status = kb_report_certificate(call);
    return status;
}

static kb_status
report_mode(kb_call *call, const kb_mode_id *id, const void *data)
{
    const request *r = data;
    json_t *proof = NULL;
    kb_status status;
    kb_mode_t mode;

    kb_mode_init(mode);
    status = find(mode, &proof, id, r, call);
    if (status == KB_OK && kb_spin_is_uncertain(call))
        status = kb_describe_uncertain_physical(call, id, r->a, r->uncertainty, mode,
                                                kb_option_given(call, "mass") ? r->mass : NULL);
    else if (status == KB_OK)
        status = report_at_one_spin(call, id, r, mode);
    if (status == KB_OK && proof != NULL)
        json_object_set(call->result, "label_proof", proof);
    json_decref(proof);
    kb_mode_clear(mode);
    return status;
}

static kb_status
report_request(kb_call *call, const request *r)
{
    if (kb_option_given(call, "guess") || r->id.member > 0 ||
        kb_multiplet_size_at(&r->id, r->a) == 0)
        return report_mode(call, &r->id, r);
    if (kb_option_given(call, "certificate"))
        return kb_fail(
            call->ctx, KB_BAD_INPUT,
            "a certificate holds one mode; name a member of the multiplet, as in -n %ld.0",
            (long) r->id.n);
    return kb_report_members(call, &r->id, r->a, report_mode, r);
}

static kb_status
run(kb_call *call)
{
    request r = {.size = KB_DEFAULT_SIZE};
    kb_status status;

    fmpq_init(r.a);
    fmpq_init(r.uncertainty);
    fmpq_init(r.mass);
    kb_exact_init(r.guess);
    status = read_request(&r, call);
    if (status == KB_OK)
        status = report_request(call, &r);
    fmpq_clear(r.a);
    fmpq_clear(r.uncertainty);
    fmpq_clear(r.mass);
    kb_exact_clear(r.guess);
    return status;
}

const kb_command kb_mode_command = {
    .name = "mode",
    .summary = "one quasinormal mode, from its label",
    .details =
        "Finds the frequency Mω and the separation constant A, and proves that exactly one\n"
        "mode lies in their enclosures. The label is followed from a = 0 in floating point,\n"
        "or proved with --prove-label. With -a 0.69+/-0.01 the enclosures hold for every spin\n"
        "in the interval, and come with dω/da.\n"
        "Also gives the natural basis's eigenvalue at that frequency, and a bound on its\n"
        "distance from A.\n"
        "Where two modes share an overtone, as 8.0 and 8.1 do, a plain -n lists both.",
    .examples = "kerrball mode -l 2 -m 2 -n 0 -a 0.7 --digits 30\n"
                "kerrball mode -l 2 -m 2 -n 0 -a 0.7 --certificate mode.json\n"
                "kerrball mode -l 2 -m 2 -n 8 -a 0.7 --size 0\n"
                "kerrball mode -l 2 -m 2 -a 0.69 --mass 62 --digits 6\n"
                "kerrball mode -l 2 -m 2 -a 0.69+/-0.01 --digits 6\n"
                "kerrball mode -l 2 -m 2 -n 1 -a 0.7 --prove-label\n"
                "kerrball mode -l 2 -m 2 -a 0.7 --guess 0.42-1.1i --format json\n",
    .options = (const kb_option *const[]){kb_mode_options, own_options, kb_proved_label_options,
                                          kb_method_options, NULL},
    .run = run,
    .rows = ""};
