/* The Wronskian certificate on the modes of a file such as reference-data/hard-modes.csv, from
   guesses in doubles. Prints the CPU seconds of each.

   Usage: bench_wronskian FILE [DIGITS] */
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "core/ball/decimal.h"
#include "core/ball/exact.h"
#include "solve/wronskian.h"

enum
{
    COLUMN_S = 0,
    COLUMN_M = 2,
    COLUMN_A = 4,
    COLUMN_GUESS = 5,
    COLUMNS = 9
};

static kb_status
time_row(char **cell, slong digits, kb_context *ctx)
{
    acb_ptr root = _acb_vec_init(2);
    clock_t start = clock();
    kb_status status;
    fmpq_t a;

    fmpq_init(a);
    for (slong i = 0; i < 2; i++)
        acb_set_d_d(root + i, strtod(cell[COLUMN_GUESS + 2 * i], NULL),
                    strtod(cell[COLUMN_GUESS + 2 * i + 1], NULL));
    status = kb_parse_real(a, cell[COLUMN_A], ctx);
    if (status == KB_OK)
        status = kb_wronskian_mode(root, NULL, strtol(cell[COLUMN_S], NULL, 10),
                                   strtol(cell[COLUMN_M], NULL, 10), a, root, 45,
                                   kb_digits_to_bits(digits), ctx);
    for (slong i = 0; i <= COLUMN_A; i++)
        printf("%s\t", cell[i]);
    printf("%.3f\t%s\n", (double) (clock() - start) / CLOCKS_PER_SEC,
           status == KB_OK ? "" : ctx->reason);
    _acb_vec_clear(root, 2);
    fmpq_clear(a);
    return status;
}

int
main(int argc, char **argv)
{
    FILE *in = argc > 1 ? fopen(argv[1], "r") : NULL;
    slong digits = argc > 2 ? strtol(argv[2], NULL, 10) : 30;
    kb_context ctx = {0};
    char line[1024];
    int failed = 0;

    if (in == NULL)
    {
        fputs("usage: bench_wronskian FILE [DIGITS]\n", stderr);
        return KB_BAD_INPUT;
    }
    puts("s\tl\tm\tn\ta\tseconds");
    for (int number = 0; fgets(line, sizeof line, in) != NULL; number++)
    {
        char *cell[COLUMNS];
        slong count = 0;

        while (count < COLUMNS && (cell[count] = strtok(count == 0 ? line : NULL, ",")) != NULL)
            count++;
        if (number > 0 && count == COLUMNS)
            failed |= time_row(cell, digits, &ctx) != KB_OK;
    }
    fclose(in);
    return failed;
}
