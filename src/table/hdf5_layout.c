#include "table/hdf5_layout.h"

#include <float.h>
#include <math.h>

#include "core/ball/exact.h"

void
kb_hdf5_path(char res[KB_HDF5_PATH_SIZE], const char *root, const kb_table_plan *plan,
             const kb_mode_id *id)
{
    char weight[16] = "", n[32];

    if (plan->s.length > 1)
        snprintf(weight, sizeof weight, "/s%+d", (int) id->s);
    if (id->member > 0)
        snprintf(n, sizeof n, "{%d,%d}", (int) id->n, (int) id->member - 1);
    else
        snprintf(n, sizeof n, "%d", (int) id->n);
    snprintf(res, KB_HDF5_PATH_SIZE, "%s%s/n%02d/m%+03d/{%d,%d,%s}", root, weight, (int) id->n,
             (int) id->m, (int) id->l, (int) id->m, n);
}

void
kb_hdf5_attribute_name(char res[KB_HDF5_PATH_SIZE], const char *key, int piece)
{
    if (piece == 0)
        snprintf(res, KB_HDF5_PATH_SIZE, "%s", key);
    else
        snprintf(res, KB_HDF5_PATH_SIZE, "%s+%d", key, piece);
}

slong
kb_hdf5_rows_of_label(const kb_cursor *cursor)
{
    return FLINT_MIN(cursor->plan->a.length - cursor->spin, cursor->plan->end - cursor->row);
}

/* Rounds x, and leaves in it the distance to the result. */
static double
round_off(fmpq_t x, arf_rnd_t direction)
{
    double result;
    fmpq_t exact;
    arf_t rounded;

    fmpq_init(exact);
    arf_init(rounded);
    arf_set_fmpq(rounded, x, DBL_MANT_DIG, direction);
    result = arf_get_d(rounded, direction);
    arf_set_d(rounded, isfinite(result) ? result : 0);
    arf_get_fmpq(exact, rounded);
    fmpq_sub(x, x, exact);
    fmpq_abs(x, x);
    fmpq_clear(exact);
    arf_clear(rounded);
    return result;
}

/* Adds the error to the sum. */
static int
round_field(double *res, fmpq_t sum, const kb_row *row, int column)
{
    int readable;
    fmpq_t x;

    fmpq_init(x);
    readable = kb_parse_real(x, kb_row_text(row, column), NULL) == KB_OK;
    *res = round_off(x, ARF_RND_NEAR);
    fmpq_add(sum, sum, x);
    fmpq_clear(x);
    return readable;
}

/* The disc has its parts in the three columns from re on. */
static int
round_disc(double centre[2], double *radius, const kb_row *row, int re)
{
    int readable;
    fmpq_t sum;

    fmpq_init(sum);
    readable = kb_parse_real(sum, kb_row_text(row, re + 2), NULL) == KB_OK &&
               round_field(centre, sum, row, re) && round_field(centre + 1, sum, row, re + 1);
    *radius = round_off(sum, ARF_RND_CEIL);
    fmpq_clear(sum);
    return readable;
}

int
kb_hdf5_round_row(double values[KB_HDF5_VALUE_COLUMNS], double radii[KB_HDF5_RADIUS_COLUMNS],
                  const kb_row *row)
{
    fmpq_t unused;
    int readable;

    fmpq_init(unused);
    readable = round_field(values, unused, row, KB_COLUMN_SPIN) &&
               round_disc(values + 1, radii, row, KB_COLUMN_OMEGA_RE) &&
               round_disc(values + 3, radii + 1, row, KB_COLUMN_A_RE);
    fmpq_clear(unused);
    return readable;
}
