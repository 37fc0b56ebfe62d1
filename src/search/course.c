#include "search/course.h"

#include <math.h>
#include <string.h>

#include "core/kerr/special.h"
#include "search/schwarzschild.h"

/* A statement of where a track exists covers at least the spins up to this. */
#define STATED_SPIN 0.99

#define MAX_STATED_PIECES 8

void
kb_course_init(kb_course *course, const kb_mode_id *id)
{
    *course = (kb_course){.id = *id};
}

void
kb_course_clear(kb_course *course)
{
    for (slong i = 0; i < course->started; i++)
        kb_strand_clear(course->strands + i);
}

/* Moves from the special frequency to the nearest other zero, which lies across the axis. */
static kb_status
find_partner(kb_point *point, slong s, kb_context *ctx)
{
    for (int doublings = 0; doublings < 6; doublings++)
    {
        double offset = ldexp(0.005, doublings);
        kb_point found = *point;

        found.omega -= offset;
        if (kb_correct_from_afar(&found, s, 0, offset / 2) >= 0 && creal(found.omega) < -offset / 8)
        {
            *point = found;
            return KB_OK;
        }
    }
    return kb_fail(ctx, KB_UNCERTIFIED, "the search found no zero beside the special frequency");
}

/* Of the two tracks of a multiplet, the one from the special frequency is the more damped if it
   sets out across the axis, as it does for m > 0, and the less damped otherwise. */
static kb_status
start_strand(kb_strand *strand, const kb_mode_id *id, slong n, kb_context *ctx)
{
    kb_point start = {0, 1, CMPLX(0, -n / 4.0), id->l * (id->l + 1) - id->s * (id->s + 1)};
    kb_status status = KB_OK;
    int inside = 1;

    if (n != kb_special_overtone(id->s, id->l))
        status = kb_schwarzschild_guess(&start, id->s, id->l, n, ctx);
    else if (kb_multiplet_size(id) > 0 && id->member == (id->m > 0 ? 1 : 2))
    {
        status = find_partner(&start, id->s, ctx);
        inside = 0;
    }
    else
        inside = id->m <= 0;
    if (status == KB_OK)
        kb_strand_init(strand, id->s, id->m, &start, inside);
    return status;
}

/* Starts the first count strands. */
static kb_status
start_strands(kb_course *course, slong count, kb_context *ctx)
{
    const kb_mode_id *id = &course->id;

    for (; course->started < count; course->started++)
    {
        slong i = course->started;
        kb_status status =
            start_strand(course->strands + i, id, i == 0 ? id->n : kb_multiplet_heir(id), ctx);

        if (status != KB_OK)
            return status;
    }
    return KB_OK;
}

/* The strand that the label follows at the spin a, or NULL if it has handed it on to another. */
static kb_status
choose_strand(kb_strand **strand, kb_course *course, double a, kb_context *ctx)
{
    slong heir = kb_multiplet_heir(&course->id);
    kb_status status = start_strands(course, 1, ctx);
    double reach;

    *strand = course->strands;
    if (status != KB_OK || heir == course->id.n)
        return status;
    status = kb_strand_scan(&reach, *strand, a, ctx);
    if (status != KB_OK || a <= (*strand)->pieces[0].to + KB_CROSSING_ACCURACY)
        return status;
    *strand = heir < 0 ? NULL : course->strands + 1;
    return heir < 0 ? KB_OK : start_strands(course, 2, ctx);
}

static void
append_piece(char *text, const kb_course *course, const kb_piece *piece, slong index, double reach)
{
    size_t used = strlen(text);
    int open = piece->to > reach;

    snprintf(text + used, KB_REASON_SIZE - used, "%s %ld.%ld from %.6g to %s%.6g",
             used > 0 ? "," : "", (long) course->id.n, (long) index, piece->from,
             open ? "at least " : "", open ? reach : piece->to);
}

kb_status
kb_course_absent(kb_course *course, double a, kb_context *ctx)
{
    const kb_mode_id *id = &course->id;
    char name[KB_OVERTONE_SIZE], pieces[KB_REASON_SIZE] = "";
    double limit = fmax(a, STATED_SPIN), reach = limit;
    kb_strand *later;
    kb_status status = choose_strand(&later, course, limit, ctx);
    slong count;

    if (status == KB_OK && later != NULL)
        status = kb_strand_scan(&reach, later, limit, ctx);
    if (status != KB_OK)
        return status;
    reach = fmin(reach, limit);
    count = later == NULL ? 1 : FLINT_MIN(later->count, MAX_STATED_PIECES);
    for (slong i = 0; i < count; i++)
    {
        const kb_piece *piece = (i == 0 ? course->strands : later)->pieces + i;

        if (piece->from <= limit)
            append_piece(pieces, course, piece, kb_multiplet_size(id) > 0 ? id->member - 1 : i,
                         reach);
    }
    kb_overtone_get_str(name, id);
    return kb_fail(
        ctx, KB_UNCERTIFIED,
        "overtone %s does not exist at |a| = %.9g. Tracks start and end on the imaginary "
        "axis; the search, which is no proof, followed this one to |a| = %.6g and finds%s",
        name, a, reach, pieces[0] != '\0' ? pieces : " no mode on it");
}

/* The number of the piece that holds a mode at the spin a, from 0. */
static slong
piece_at(const kb_strand *strand, double a)
{
    slong index = 0;

    while (index < strand->count && a > strand->pieces[index].to + KB_CROSSING_ACCURACY)
        index++;
    return index;
}

static kb_status
check_member(const kb_mode_id *id, kb_context *ctx)
{
    slong size = kb_multiplet_size(id);

    if (id->member != 0 && !kb_may_have_members(id))
        return kb_fail(ctx, KB_BAD_INPUT, "overtone %ld is no multiplet", (long) id->n);
    if (size > 0 && (id->member == 0 || id->member > size))
        return kb_fail(ctx, KB_BAD_INPUT,
                       "overtone %ld is a multiplet here: its members are %ld.0 and %ld.1",
                       (long) id->n, (long) id->n, (long) id->n);
    return KB_OK;
}

kb_status
kb_course_guess(kb_point *point, double *error, kb_course *course, kb_context *ctx)
{
    const kb_mode_id *id = &course->id;
    int names_piece = id->member != 0 && kb_multiplet_size(id) == 0;
    kb_status status = check_member(id, ctx);
    kb_strand *strand = NULL;
    double reach = 0;

    if (status == KB_OK)
        status = choose_strand(&strand, course, point->a, ctx);
    if (status == KB_OK && strand != NULL)
        status = (names_piece ? kb_strand_scan : kb_strand_extend)(&reach, strand, point->a, ctx);
    if (status != KB_OK)
        return status;
    if (strand == NULL ||
        (reach < point->a && creal(strand->path.nodes[strand->path.length - 1].omega) < 0))
        return kb_course_absent(course, point->a, ctx);

    status = kb_path_guess(point, error, &strand->path, ctx);
    if (status != KB_OK)
        return status;
    if (kb_side_of_axis(point, *error) < 0 ||
        (names_piece && piece_at(strand, point->a) != id->member - 1))
        return kb_course_absent(course, point->a, ctx);
    point->omega = CMPLX(fmax(creal(point->omega), 0x1p-80), cimag(point->omega));
    return KB_OK;
}
