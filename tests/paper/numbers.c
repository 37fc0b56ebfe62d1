/* Recomputes the tables of docs/paper.md, and requires each row to stand there. */
#include "support/support.h"

#include <complex.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define MODE "-l 2 -m 2 -a 0.7 -n"
#define OVERTONES 4
#define MAX_PAGE 65536

static const int overtones[OVERTONES] = {0, 3, 6, 12};

typedef struct
{
    char text[MAX_PAGE];
    int missing;
} page;

static int
read_page(void **state)
{
    FILE *file = fopen(TEST_SOURCES "/../docs/paper.md", "r");
    page *doc;

    if (file == NULL)
        return -1;
    *state = doc = calloc(1, sizeof *doc);
    if (doc != NULL && fread(doc->text, 1, MAX_PAGE - 1, file) == 0)
        doc->missing++;
    fclose(file);
    return doc == NULL ? -1 : 0;
}

static int
close_page(void **state)
{
    int missing = ((page *) *state)->missing;

    free(*state);
    return missing > 0 ? -1 : 0;
}

/* A miss is only counted, so that one run shows every row that should change. */
__attribute__((format(printf, 2, 3))) static void
expect_row(void **state, const char *format, ...)
{
    page *doc = *state;
    va_list arguments;
    char row[512];

    va_start(arguments, format);
    vsnprintf(row, sizeof row, format, arguments);
    va_end(arguments);
    if (strstr(doc->text, row) == NULL)
    {
        print_error("docs/paper.md lacks %s\n", row);
        doc->missing++;
    }
}

static const json_t *
item(const json_t *object, const char *key, size_t index)
{
    return json_array_get(json_object_get(object, key), index);
}

/* The centre of a ball whose radius is far below the last figure of any table. */
static double complex
centre(const json_t *ball)
{
    double complex z = strtod(field(ball, "re"), NULL) + strtod(field(ball, "im"), NULL) * I;

    assert_true(strtod(field(ball, "rad"), NULL) <= 1e-6 * cabs(z) ||
                strtod(field(ball, "rad"), NULL) <= 1e-19);
    return z;
}

typedef struct
{
    char text[64];
} cell;

static cell
four_places(const json_t *ball)
{
    cell res;

    snprintf(res.text, sizeof res.text, "%.4f%+.4fi", creal(centre(ball)), cimag(centre(ball)));
    return res;
}

static double
distance(const json_t *x, const json_t *y)
{
    acb_t u, v;
    double res;

    acb_init(u);
    acb_init(v);
    ball_from_json(u, x);
    ball_from_json(v, y);
    acb_sub(u, u, v, 64);
    assert_true(acb_rel_accuracy_bits(u) > 10);
    acb_abs(acb_realref(v), u, 64);
    res = arf_get_d(arb_midref(acb_realref(v)), ARF_RND_NEAR);
    acb_clear(u);
    acb_clear(v);
    return res;
}

/* The page says that these agree with the paper to every figure, so one string is both columns. */
static void
table_one(void **state)
{
    const int rows[] = {0, 1, 2, 4, 6, 10, 12, 13, 14, 16, 18, 20};
    const char *const pair[] = {"0.4253-1.4851i", "0.4239-1.6863i"};

    for (slong i = 0; i < COUNT(rows); i++)
    {
        json_t *result = run_command(KB_OK, "heun --order 0 " MODE " %d", rows[i]);
        cell plus = four_places(json_object_get(result, "p_plus"));
        cell minus = four_places(json_object_get(result, "p_minus"));

        expect_row(state, "| %d | %s | %s | %s | %s |", rows[i], plus.text, plus.text, minus.text,
                   minus.text);
        json_decref(result);
    }
    for (int i = 0; i < 2; i++)
    {
        json_t *result = run_command(KB_OK, "heun --order 0 -l 2 -m 2 -a 0.7 --guess %s", pair[i]);

        expect_row(state, "| 8.%d | none | %s | none | %s |", i,
                   four_places(json_object_get(result, "p_plus")).text,
                   four_places(json_object_get(result, "p_minus")).text);
        json_decref(result);
    }
}

static void
frequencies(void **state)
{
    const int labels[][3] = {{2, 2, 0}, {2, 2, 6}, {4, 1, 3}};

    for (slong i = 0; i < COUNT(labels); i++)
    {
        const int *label = labels[i];
        json_t *result =
            run_command(KB_OK, "mode -a 0.7 -l %d -m %d -n %d", label[0], label[1], label[2]);
        cell omega = four_places(json_object_get(result, "omega"));

        expect_row(state, "| (%d,%d,%d) | %s | %s |", label[0], label[1], label[2], omega.text,
                   omega.text);
        json_decref(result);
    }
}

static void
coincident_eigenvalue(void **state)
{
    json_t *radial = run_command(KB_OK, "spectrum -l 4 -m 1 -n 3 -a 0.7 --size 16");
    json_t *angular = run_command(KB_OK, "angular -l 4 -m 1 -n 3 -a 0.7");
    const json_t *match = json_object_get(item(radial, "eigenvalues", 1), "operator");
    acb_t x, y;
    int below = 0;

    acb_init(x);
    acb_init(y);
    ball_from_json(x, match);
    ball_from_json(y, json_object_get(angular, "A"));
    assert_overlaps(x, y);
    for (size_t k = 0; k < 16; k++)
    {
        const json_t *other = json_object_get(item(radial, "eigenvalues", k), "operator");

        below += !json_is_null(other) && cimag(centre(other)) < cimag(centre(match));
    }
    expect_row(state, "| 3 | %d | %s |", below, four_places(match).text);
    acb_clear(x);
    acb_clear(y);
    json_decref(radial);
    json_decref(angular);
}

static void
distributions(void **state)
{
    json_t *results[OVERTONES];

    for (int i = 0; i < OVERTONES; i++)
        results[i] = run_command(KB_OK, "spectrum --digits 10 " MODE " %d", overtones[i]);
    for (size_t k = 0; k < 8; k++)
    {
        cell cells[OVERTONES];

        for (int i = 0; i < OVERTONES; i++)
            cells[i] = four_places(json_object_get(item(results[i], "eigenvalues", k), "operator"));
        expect_row(state, "| %zu | %s | %s | %s | %s |", k, cells[0].text, cells[1].text,
                   cells[2].text, cells[3].text);
    }
    for (int i = 0; i < OVERTONES; i++)
    {
        int converged = 0, truncation = 0;

        for (size_t k = 0; k < 24; k++)
        {
            const char *status = field(item(results[i], "eigenvalues", k), "status");

            converged += strcmp(status, "converged") == 0;
            truncation += strcmp(status, "truncation") == 0;
        }
        expect_row(state, "| %d | %d | %d |\n", overtones[i], converged, truncation);
        json_decref(results[i]);
    }
}

static double
truncation_error(int n, int size, int digits)
{
    json_t *result = run_command(KB_OK, "spectrum --matrix-only " MODE " %d --size %d --digits %d",
                                 n, size, digits);
    const json_t *A = json_object_get(json_object_get(result, "mode"), "A"), *nearest = NULL;
    double least = INFINITY;

    for (int k = 0; k < size; k++)
    {
        const json_t *value = json_object_get(item(result, "eigenvalues", k), "matrix");

        if (cabs(centre(value) - centre(A)) < least)
        {
            least = cabs(centre(value) - centre(A));
            nearest = value;
        }
    }
    least = distance(nearest, A);
    json_decref(result);
    return least;
}

static void
separation_constants(void **state)
{
    for (int i = 0; i < OVERTONES; i++)
        expect_row(state, "| %d | %.1e | %.1e |", overtones[i],
                   truncation_error(overtones[i], 24, 35), truncation_error(overtones[i], 60, 60));
}

static void
heun_estimates(void **state)
{
    for (int i = 0; i < OVERTONES; i++)
    {
        json_t *result = run_command(KB_OK, "heun " MODE " %d", overtones[i]);
        const json_t *A = json_object_get(json_object_get(result, "mode"), "A");
        slong order = json_integer_value(json_object_get(result, "order")), best = 0;

        for (slong k = 1; k <= order; k++)
            if (distance(item(result, "estimates", k), A) <
                distance(item(result, "estimates", best), A))
                best = k;
        expect_row(state, "| %d | %ld, %ld | %s | %s | %.1f%% |", overtones[i], (long) order,
                   (long) best, four_places(A).text,
                   four_places(item(result, "estimates", best)).text,
                   100 * distance(item(result, "estimates", best), A) / cabs(centre(A)));
        json_decref(result);
    }
}

static void
duality_and_noise(void **state)
{
    json_t *result = run_command(KB_OK, "heun " MODE " 6 --order 6 --duality --size 40");
    const json_t *duality = json_object_get(result, "duality");
    const json_t *second = json_object_get(duality, "non_polynomial");
    double largest = 0;
    int converged = 0;

    assert_true(centre(item(duality, "off_diagonal", 6)) == 0);
    for (size_t k = 0; k <= 6; k++)
        expect_row(state, "| %zu | %s | %s |", k,
                   four_places(item(json_object_get(duality, "polynomial"), "eigenvalues", k)).text,
                   four_places(json_object_get(item(second, "candidates", k), "operator")).text);
    for (size_t k = 0; k < 33; k++)
        converged += strcmp(field(item(second, "candidates", k), "status"), "converged") == 0;
    expect_row(state, "Of the second block's 33 eigenvalues, %d are within 1e-3", converged);
    json_decref(result);
    result = run_command(KB_OK, "heun " FIDUCIAL " --order 50 --noise 53");
    for (size_t k = 0; k <= 50; k++)
        largest = fmax(largest, cabs(centre(item(json_object_get(result, "noise"), "error", k))));
    expect_row(state, "coefficients as large as %.1e", largest);
    json_decref(result);
}

static void
residuals(void **state)
{
    for (int i = 0; i < OVERTONES; i++)
    {
        json_t *result = run_command(KB_OK, "function --digits 35 " MODE " %d", overtones[i]),
               *sample;
        double residual = 0, error = 0;
        size_t k;

        json_array_foreach(json_object_get(result, "samples"), k, sample)
        {
            residual = fmax(residual, cabs(centre(json_object_get(sample, "residual"))));
            error = fmax(error, cabs(centre(json_object_get(sample, "error")) /
                                     centre(json_object_get(sample, "f"))));
        }
        expect_row(state, "| %d | about 1e-7 | %.1e | %.1e |", overtones[i], residual, error);
        json_decref(result);
    }
}

static void
mixing(void **state)
{
    const char *const spins[] = {"0", "0.01", "0.7", "0.94"};

    for (slong i = 0; i < COUNT(spins); i++)
    {
        json_t *result = run_command(KB_OK, "mixing -l 2 -m 2 -n 0 -a %s", spins[i]);
        double diagonal = INFINITY, beside = 0;
        int negated = 0, peaked = 0;

        for (size_t q = 0; q < 24; q++)
        {
            double complex own = centre(json_array_get(item(result, "mixing", q), q)), norm = 0;
            double other = 0;

            for (size_t p = 0; p < 24; p++)
            {
                double complex entry = centre(json_array_get(item(result, "mixing", p), q));

                norm += entry * entry;
                other = p == q ? other : fmax(other, cabs(entry));
            }
            assert_true(cabs(norm - 1) < 1e-12 && creal(own) > 0);
            diagonal = fmin(diagonal, cabs(own));
            beside = fmax(beside, other);
            peaked += cabs(own) > other;
            negated += json_integer_value(item(result, "signs", q)) < 0;
        }
        expect_row(state, "| %s | %.4f | %.4f | %d | %d |", spins[i], diagonal, beside, peaked,
                   negated);
        json_decref(result);
    }
}

#define ON_PAGE(test) cmocka_unit_test_setup_teardown(test, read_page, close_page)

int
main(void)
{
    const struct CMUnitTest tests[] = {
        ON_PAGE(table_one),
        ON_PAGE(frequencies),
        ON_PAGE(coincident_eigenvalue),
        ON_PAGE(distributions),
        ON_PAGE(separation_constants),
        ON_PAGE(heun_estimates),
        ON_PAGE(duality_and_noise),
        ON_PAGE(residuals),
        ON_PAGE(mixing),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
