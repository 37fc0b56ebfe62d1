#include "report/certificate.h"

#include <sys/stat.h>

#include "io/certificate.h"
#include "io/files.h"
#include "io/values.h"
#include "options/options.h"
#include "options/uncertain_spin.h"
#include "solve/witness.h"

/* An empty file or an earlier certificate is replaced unasked. */
static int
may_replace(const kb_call *call, const char *path)
{
    struct stat status;
    kb_certificate c;
    json_t *document;
    int replaceable;

    if (kb_option_given(call, "force"))
        return 1;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return 0;
    kb_certificate_init(&c);
    document = kb_certificate_load(&c, path);
    replaceable = status.st_size == 0 || (document != NULL && kb_certificate_read(&c, document));
    json_decref(document);
    kb_certificate_clear(&c);
    return replaceable;
}

kb_status
kb_check_certificate_request(const kb_call *call)
{
    const char *path = kb_option_text(call, "certificate");

    if (kb_spin_is_uncertain(call))
        return kb_fail(call->ctx, KB_BAD_INPUT, "a certificate is for one spin, not an interval");
    return kb_file_check_free(path, may_replace(call, path), call->ctx);
}

static json_t *
json_plan(const kb_plan *plan)
{
    return json_pack("{sIsIsI}", "depth", (json_int_t) plan->depth, "order",
                     (json_int_t) plan->order, "prec", (json_int_t) plan->prec);
}

static json_t *
json_fraction(const kb_fraction_witness *w)
{
    char *margin;
    json_t *value;
    fmpq_t exact;

    fmpq_init(exact);
    mag_get_fmpq(exact, w->margin);
    margin = fmpq_get_str(NULL, 10, exact);
    value = json_pack("{sIsssoso}", "inversion", (json_int_t) w->value.inversion, "margin", margin,
                      "value", json_plan(&w->value), "jet", json_plan(&w->jet));
    flint_free(margin);
    fmpq_clear(exact);
    return value;
}

static json_t *
json_side(const kb_root_box *box, slong i)
{
    json_t *disc = kb_json_ball(box->centre + i, box->prec * 3 / 10);

    json_object_set_new(disc, "rad", kb_json_bound(box->radius + i));
    return disc;
}

static json_t *
json_witness(const kb_mode_witness *w)
{
    return json_pack("{sIsosososo}", "prec", (json_int_t) w->box.prec, "omega",
                     json_side(&w->box, 0), "A", json_side(&w->box, 1), "radial",
                     json_fraction(&w->radial), "angular", json_fraction(&w->angular));
}

/* Adds a witness to a document that holds a claim. */
static kb_status
complete(json_t *document, kb_context *ctx)
{
    kb_mode_verdict verdict;
    kb_mode_proof proof;
    kb_status status;
    kb_certificate c;

    kb_certificate_init(&c);
    kb_mode_proof_init(&proof);
    status = kb_certificate_read_claim(&c, document)
                 ? kb_find_witness(&c.witness, &c.claim, ctx)
                 : kb_fail(ctx, KB_BAD_INPUT, "no certificate can hold this claim: %s", c.fault);
    if (status == KB_OK)
        json_object_set_new(document, "witness", json_witness(&c.witness));
    if (status == KB_OK && !kb_certificate_read(&c, document))
        status = kb_fail(ctx, KB_UNCERTIFIED, "%s", c.fault);
    if (status == KB_OK &&
        (verdict = kb_mode_check(&proof, &c.claim, &c.witness)) != KB_MODE_PROVED)
        status = kb_fail(ctx, KB_UNCERTIFIED, "%s", kb_mode_verdict_text(verdict));
    if (status == KB_UNCERTIFIED)
        kb_fail(ctx, status, "the mode is proved, but a certificate needs Leaver's fractions: %s",
                ctx ? ctx->reason : "");
    kb_mode_proof_clear(&proof);
    kb_certificate_clear(&c);
    return status;
}

kb_status
kb_report_certificate(kb_call *call)
{
    static const char *const keys[] = {"s", "m", "a", "omega", "A"};
    const char *path = kb_option_text(call, "certificate");
    json_t *document =
        json_pack("{sssi}", "format", KB_CERTIFICATE_FORMAT, "version", KB_CERTIFICATE_VERSION);
    kb_staged_file staged = {0};
    kb_status status = kb_staged_open(&staged, path, may_replace(call, path), call->ctx);

    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++)
        json_object_set(document, keys[i], json_object_get(call->result, keys[i]));
    if (status == KB_OK)
        status = complete(document, call->ctx);
    if (status == KB_OK)
    {
        json_dumpf(document, staged.file, JSON_INDENT(2));
        fputc('\n', staged.file);
        status = kb_staged_commit(&staged, call->ctx);
    }
    kb_staged_close(&staged);
    json_decref(document);
    return status;
}
