/* The libFuzzer targets. The variable KERRBALL_FUZZ names the one to run. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "core/ball/exact.h"
#include "check/read.h"
#include "io/certificate.h"
#include "table/ranges.h"
#include "table/reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void
require(int holds)
{
    if (!holds)
        abort();
}

/* What parses must print as text that parses to the same. */
static void
numbers(char *text, size_t size, kb_context *ctx)
{
    kb_exact_t z, again;
    slong n;

    kb_exact_init(z);
    kb_exact_init(again);
    if (kb_parse_integer(&n, text, -1000, 1000, ctx) == KB_OK)
        require(size > 0 && n >= -1000 && n <= 1000);
    if (kb_parse_real(z->re, text, ctx) == KB_OK || kb_parse_complex(z, text, ctx) == KB_OK)
    {
        char *printed = kb_exact_get_str(z);

        require(strlen(printed) > KB_MAX_NUMBER_LENGTH ||
                (kb_parse_complex(again, printed, ctx) == KB_OK && fmpq_equal(z->re, again->re) &&
                 fmpq_equal(z->im, again->im)));
        flint_free(printed);
    }
    kb_exact_clear(z);
    kb_exact_clear(again);
}

static void
labels(char *text, size_t size, kb_context *ctx)
{
    kb_integer_list integers = {0}, overtones = {0};
    kb_mode_id id = {0}, again = {0};
    char printed[KB_OVERTONE_SIZE];
    kb_spin_list spins = {0};

    if (kb_parse_overtone(&id, text, ctx) == KB_OK)
    {
        kb_overtone_get_str(printed, &id);
        require(size > 0 && kb_parse_overtone(&again, printed, ctx) == KB_OK && id.n == again.n &&
                id.member == again.member);
    }
    kb_integer_list_parse(&integers, text, -KB_MAX_L, KB_MAX_L, ctx);
    kb_overtone_list_parse(&overtones, text, ctx);
    kb_spin_list_parse(&spins, text, ctx);
    kb_integer_list_clear(&integers);
    kb_integer_list_clear(&overtones);
    kb_spin_list_clear(&spins);
}

static void
tables(char *text, size_t size, kb_context *ctx)
{
    FILE *stream = fmemopen(text, size, "r");
    kb_table_reader *reader;
    kb_row row = {0};
    kb_mode_id id;
    fmpq_t a;

    if (stream == NULL)
        return;
    fmpq_init(a);
    if (kb_table_open_stream(&reader, stream, ctx) == KB_OK)
    {
        while (kb_table_next(&row, reader, ctx) == KB_OK && row.line != 0)
        {
            kb_row_get_label(&id, a, &row, ctx);
            kb_row_matches_checksum(&row);
        }
        kb_table_close(reader);
    }
    kb_row_clear(&row);
    fmpq_clear(a);
    fclose(stream);
}

static void
claims(char *text, size_t size, kb_context *ctx)
{
    kb_claims read;

    kb_claims_init(&read);
    kb_claims_read_bytes(&read, text, size, NULL, ctx);
    kb_claims_clear(&read);
}

static int
is_quick(const kb_fraction_witness *w)
{
    return FLINT_MAX(w->value.depth, w->jet.depth) < 1000 &&
           FLINT_MAX(w->value.order, w->jet.order) < 50 &&
           FLINT_MAX(w->value.prec, w->jet.prec) < 1000;
}

static void
certificates(char *text, size_t size, kb_context *ctx)
{
    json_t *document = json_loadb(text, size, JSON_REJECT_DUPLICATES, NULL);
    kb_mode_proof proof;
    kb_certificate c;

    (void) ctx;
    kb_certificate_init(&c);
    kb_mode_proof_init(&proof);
    if (kb_certificate_read(&c, document) && is_quick(&c.witness.radial) &&
        is_quick(&c.witness.angular))
        kb_mode_check(&proof, &c.claim, &c.witness);
    kb_mode_proof_clear(&proof);
    kb_certificate_clear(&c);
    json_decref(document);
}

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const struct
    {
        const char *name;
        void (*run)(char *text, size_t size, kb_context *ctx);
    } targets[] = {{"numbers", numbers},
                   {"labels", labels},
                   {"tables", tables},
                   {"claims", claims},
                   {"certificates", certificates}};
    const char *wanted = getenv("KERRBALL_FUZZ");
    char *text = flint_calloc(size + 1, 1);
    kb_context ctx = {0};
    int known = 0;

    memcpy(text, data, size);
    for (size_t i = 0; i < sizeof(targets) / sizeof(targets[0]); i++)
        if (wanted != NULL && strcmp(wanted, targets[i].name) == 0)
        {
            targets[i].run(text, size, &ctx);
            known = 1;
        }
    require(known);
    flint_free(text);
    return 0;
}
