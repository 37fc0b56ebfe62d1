/* CPU time of counts over the first eight overtones, and of proved labels at a = 0.9.
   The target for each is 60 s. With any argument, labels are proved for every m, not only m = 2. */
#include <time.h>

#include "solve/count.h"
#include "solve/label.h"

#define DIGITS 20

static int
finish(kb_status status, const kb_context *ctx, clock_t start)
{
    printf("%6.1f s  %s\n", (double) (clock() - start) / CLOCKS_PER_SEC,
           status == KB_OK ? "" : ctx->reason);
    return status != KB_OK;
}

static int
time_count(slong m, slong tenths, const char *corner)
{
    clock_t start = clock();
    kb_context ctx = {0};
    kb_census census = {0};
    kb_exact_t low, high;
    kb_status status;
    fmpq_t a;

    fmpq_init(a);
    kb_exact_init(low);
    kb_exact_init(high);
    fmpq_set_si(a, tenths, 10);
    fmpq_one(high->re);
    status = kb_parse_complex(low, corner, &ctx);
    if (status == KB_OK)
        status = kb_count(&census, -2, 2, m, a, low, high, DIGITS, &ctx);
    printf("count  m = %2ld  a = 0.%ld  box %s,1  %2ld modes ", (long) m, (long) tenths, corner,
           (long) census.count);
    kb_census_clear(&census);
    kb_exact_clear(low);
    kb_exact_clear(high);
    fmpq_clear(a);
    return finish(status, &ctx, start);
}

static int
time_label(slong m, slong n)
{
    kb_mode_id id = {.s = -2, .l = 2, .m = m, .n = n};
    clock_t start = clock();
    kb_label_proof_t proof;
    kb_context ctx = {0};
    kb_status status;
    kb_mode_t mode;
    fmpq_t a;

    fmpq_init(a);
    kb_mode_init(mode);
    kb_label_proof_init(proof);
    fmpq_set_si(a, 9, 10);
    status = kb_mode_with_proved_label(mode, proof, &id, a, DIGITS, KB_METHOD_AUTO, &ctx);
    printf("label  (2, %2ld, %ld)  a = 0.9  %3ld boxes ", (long) m, (long) n, (long) proof->boxes);
    kb_label_proof_clear(proof);
    kb_mode_clear(mode);
    fmpq_clear(a);
    return finish(status, &ctx, start);
}

int
main(int argc, char **argv)
{
    int failed = time_count(2, 0, "0.02-1.85i");

    (void) argv;
    failed |= time_count(2, 7, "0.02-1.40i");
    failed |= time_count(0, 9, "0.02-1.70i");
    failed |= time_count(-2, 9, "0.02-1.95i");
    for (slong m = 2; m >= (argc > 1 ? -2 : 2); m--)
        for (slong n = 0; n <= 7; n++)
            failed |= time_label(m, n);
    return failed;
}
