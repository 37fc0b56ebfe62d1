#include "io/certificate.h"

#include <errno.h>
#include <string.h>

#include "core/ball/scan.h"

void
kb_certificate_init(kb_certificate *c)
{
    kb_mode_claim_init(&c->claim);
    kb_mode_witness_init(&c->witness);
    c->fault[0] = '\0';
}

void
kb_certificate_clear(kb_certificate *c)
{
    kb_mode_claim_clear(&c->claim);
    kb_mode_witness_clear(&c->witness);
}

static int
refuse(kb_certificate *c, const char *what, const char *why)
{
    snprintf(c->fault, sizeof c->fault, "%s%s", what, why);
    return 0;
}

/* Adds where the fault lies, since keys such as "rad" recur. */
static int
refuse_in(kb_certificate *c, const char *place)
{
    size_t used = strlen(c->fault);

    snprintf(c->fault + used, sizeof c->fault - used, ", in %s", place);
    return 0;
}

json_t *
kb_certificate_load(kb_certificate *c, const char *path)
{
    char *text = flint_malloc(KB_MAX_CERTIFICATE_BYTES + 1);
    FILE *file = fopen(path, "rb");
    size_t size = file ? fread(text, 1, KB_MAX_CERTIFICATE_BYTES + 1, file) : 0;
    size_t start = size >= 3 && !memcmp(text, "\xef\xbb\xbf", 3) ? 3 : 0; /* a byte-order mark */
    json_t *document = NULL;
    json_error_t error;

    if (file == NULL || ferror(file))
        refuse(c, "", strerror(errno));
    else if (size > KB_MAX_CERTIFICATE_BYTES)
        refuse(c, "a certificate has at most ", "1 MB");
    else if (!(document = json_loadb(text + start, size - start, JSON_REJECT_DUPLICATES, &error)))
        snprintf(c->fault, sizeof c->fault, "not JSON, at line %d: %s", error.line, error.text);
    if (file != NULL)
        fclose(file);
    flint_free(text);
    return document;
}

static int
read_integer(kb_certificate *c, slong *res, const json_t *object, const char *key)
{
    const json_t *value = json_object_get(object, key);

    *res = (slong) json_integer_value(value);
    return (json_is_integer(value) && *res == json_integer_value(value)) ||
           refuse(c, key, " is missing, or not an integer");
}

/* JSON's own numbers would be rounded, so these are strings. */
static int
read_number(kb_certificate *c, fmpq_t res, const json_t *object, const char *key)
{
    const char *at = json_string_value(json_object_get(object, key));
    int sign;

    if (at == NULL || strlen(at) > KB_MAX_NUMBER_LENGTH)
        return refuse(c, key, " is missing, too long, or not a string such as \"0.7\"");
    sign = kb_scan_sign(&at);
    if (kb_scan_quotient(res, &at) != KB_SCAN_OK || *at != '\0')
        return refuse(c, key, " is not a number, or its exponent is past the limit");
    if (sign < 0)
        fmpq_neg(res, res);
    return 1;
}

static int
read_disc(kb_certificate *c, kb_exact_disc *disc, const json_t *object, const char *key)
{
    const json_t *ball = json_object_get(object, key);

    if (!json_is_object(ball))
        return refuse(c, key, " is missing, or not a ball");
    return (read_number(c, disc->re, ball, "re") && read_number(c, disc->im, ball, "im") &&
            read_number(c, disc->rad, ball, "rad")) ||
           refuse_in(c, key);
}

static void
set_bound(mag_t res, const fmpq_t x)
{
    arb_t t;

    arb_init(t);
    arb_set_fmpq(t, x, MAG_BITS);
    arb_get_mag(res, t);
    arb_clear(t);
}

static int
read_side(kb_certificate *c, kb_exact_disc *t, slong i, const json_t *witness, const char *key)
{
    kb_root_box *box = &c->witness.box;
    slong prec = FLINT_MAX(2, FLINT_MIN(box->prec, KB_MAX_WITNESS_BITS));

    if (!read_disc(c, t, witness, key))
        return 0;
    arf_set_fmpq(arb_midref(acb_realref(box->centre + i)), t->re, prec, ARF_RND_NEAR);
    arf_set_fmpq(arb_midref(acb_imagref(box->centre + i)), t->im, prec, ARF_RND_NEAR);
    set_bound(box->radius + i, t->rad);
    return 1;
}

static int
read_plan(kb_certificate *c, kb_plan *plan, const json_t *fraction, const char *key)
{
    const json_t *own = json_object_get(fraction, key);

    return read_integer(c, &plan->inversion, fraction, "inversion") &&
           read_integer(c, &plan->depth, own, "depth") &&
           read_integer(c, &plan->order, own, "order") && read_integer(c, &plan->prec, own, "prec");
}

static int
read_fraction(kb_certificate *c, kb_fraction_witness *w, fmpq_t t, const json_t *fraction)
{
    if (!read_plan(c, &w->value, fraction, "value") || !read_plan(c, &w->jet, fraction, "jet") ||
        !read_number(c, t, fraction, "margin"))
        return 0;
    set_bound(w->margin, t);
    return 1;
}

static int
read_witness(kb_certificate *c, const json_t *witness)
{
    kb_mode_witness *w = &c->witness;
    kb_exact_disc t;
    int read;

    kb_exact_disc_init(&t);
    read = read_integer(c, &w->box.prec, witness, "prec") &&
           read_side(c, &t, 0, witness, "omega") && read_side(c, &t, 1, witness, "A") &&
           read_fraction(c, &w->radial, t.rad, json_object_get(witness, "radial")) &&
           read_fraction(c, &w->angular, t.rad, json_object_get(witness, "angular"));
    kb_exact_disc_clear(&t);
    return read || refuse_in(c, "the witness");
}

int
kb_certificate_read_claim(kb_certificate *c, const json_t *document)
{
    const char *format = json_string_value(json_object_get(document, "format"));
    kb_mode_claim *claim = &c->claim;
    slong version;

    if (format == NULL || strcmp(format, KB_CERTIFICATE_FORMAT) != 0)
        return refuse(c, "not a certificate: its format is not ", KB_CERTIFICATE_FORMAT);
    if (!read_integer(c, &version, document, "version"))
        return 0;
    if (version != KB_CERTIFICATE_VERSION)
        return refuse(c, "its version is not 1", "; a later release may read it");
    return read_integer(c, &claim->s, document, "s") && read_integer(c, &claim->m, document, "m") &&
           read_number(c, claim->a, document, "a") &&
           read_disc(c, claim->disc, document, "omega") &&
           read_disc(c, claim->disc + 1, document, "A");
}

int
kb_certificate_read(kb_certificate *c, const json_t *document)
{
    return kb_certificate_read_claim(c, document) &&
           read_witness(c, json_object_get(document, "witness"));
}
