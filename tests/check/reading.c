/* The reader alone: every way to save one table gives the same claims. */
#include "support/support.h"

#include <string.h>

#include "core/ball/decimal.h"
#include "core/ball/exact.h"
#include "check/read.h"

#define CLEAN "0.7 0.5326 -0.0808 2.9032 0.1832\n0 0.3737 -0.089 4 0\n"
#define VALUES "0.7 0.5326 -0.0808 2.9032 0.1832; 0 0.3737 -0.089 4 0; "

static const char *const spellings[] = {
    CLEAN,
    "\xef\xbb\xbf" CLEAN,
    "0.7\t0.5326\t-0.0808\t2.9032\t0.1832\r\n\r\n0\t0.3737\t-0.089\t4\t0\r\n",
    "0.7 0.5326 -0.0808 2.9032 0.1832\r0 0.3737 -0.089 4 0\x1a",
    "0.7,0.5326,-0.0808,2.9032,0.1832,\n,,,,,\n0,0.3737,-0.089,4,0,",
    "sep=;\n0,7;0,5326;-0,0808;2,9032;0,1832\n;;;;\n0;0,3737;-0,089;4;0\n",
    "0,7 0,5326 -0,0808 2,9032 0,1832\n0 0,3737 -0,089 4 0\n",
    "\"0,7\",\"0,5326\",\"-0,0808\",\"2,9032\",\"0,1832\"\n0,\"0,3737\",\"-0,089\",4,0\n",
    " .7D+00 0.5326D0 -.808d-01 0.29032E+01 .1832Q0\n 0.0D0 0.3737E+00-.89E-01 4. 0.E0\n",
    "{{7/10, 0.5326`20. - 8.08*^-2*I, 2.9032 + 0.1832 I},\n {0, 0.3737 - 0.089 I, 4}}\n",
    "0.7 (0.5326-0.0808j) (2.9032+0.1832j)\n0 (0.3737-0.089j) (4+0j)\n",
    " (0.7+0j) (0.5326+-0.0808j) (2.9032+0.1832j)\n (0+0j) (0.3737+-0.089j) (4+0j)\n",
    "0.7 0.5326 - 0.0808im 2.9032 + 0.1832im\n0 0.3737 -0.089i 4\n",
    "0.7, (0.5326, -0.0808), (2.9032,0.1832)\n0, (0.3737,-0.089), (4,0)\n",
    "(0.7, np.complex128(0.5326-0.0808j), (2.9032+0.1832j))\n(0, (0.3737-0.089j), 4)\n",
    "[[0.7 0.5326 -0.0808 2.9032 0.1832]\n [0 0.3737 -0.089 4 0]]\n",
    "0.7\xc2\xa0"
    "0.5326 \xe2\x88\x92"
    "0.0808 2.9032 0.1832 # best\n% a comment\n\x1b[1m0\x1b[0m 0.3737 -0.089 4 0\n",
    "Kerr modes, 2024, spins 0.0 to 0.7 (M\xfcller)\n\n" CLEAN,
    "# a Re(omega) Im(omega) Re(A) Im(A)\n" CLEAN,
    "a/M  Re Mω  Im Mω  Re A  Im A\n----  ---\n" CLEAN,
    "A_im,A_re,Im(w),Re(w),chi\n0.1832,2.9032,-0.0808,0.5326,0.7\n0,4,-0.089,0.3737,0\n",
    "A,OMEGA,A\n0.7,0.5326-0.0808i,2.9032+0.1832i\n0,0.3737-0.089i,4\n",
    "# columns: -wI wR spin ReAlm ImAlm\n0.0808 0.5326 0.7 2.9032 0.1832\n0.089 0.3737 0 4 0\n",
    "  omega  A  a\n0 0.5326-0.0808j 2.9032+0.1832j 0.7\n1 0.3737-0.089j 4 0\n",
    "Results\nnote,a,omega,A\n-,1,1/M,1\n\"two\nlines, "
    "\"\"x\"\"\",0.7,0.5326-0.0808i,2.9032+0.1832i\n"
    "note,a,omega,A\n,0,0.3737-0.089i,4\n",
    "| a | ω | A |\n|--:|---|---|\n| 0.7 | 0.5326 - 0.0808i | 2.9032+0.1832i |\n"
    "| 0 | 0.3737-0.089i | 4 |\n",
    "\\hline\n0.7 & 0.5326 & -0.0808 & 2.9032 & 0.1832 \\\\\n0 & 0.3737 & -0.089 & 4 & 0 \\\\\n",
    "```\n[{\"a\": 0.7, \"omega\": [0.5326, -0.0808], \"A\": \"2.9032+0.1832j\"},\n"
    " {\"a\": \"0\", \"omega\": {\"re\": \"0.3737\", \"im\": -0.089}, \"A_re\": 4, \"A_im\": "
    "0}]\n```",
    "{\"a\": 0.7, \"w\": \"0.5326-0.0808i\", \"A\": [2.9032, 0.1832]}\n"
    "{\"a\": 0, \"w\": \"0.3737-0.089i\", \"A\": 4}\n"};

static void
append(char **text, char *more)
{
    char *longer = kb_format("%s%s", *text, more);

    flint_free(*text);
    flint_free(more);
    *text = longer;
}

static void
append_claim(char **text, const kb_claim *claim)
{
    const kb_mode_id *id = &claim->id;
    const slong labels[] = {id->s, id->l, id->m, id->n};
    unsigned roles = claim->given | claim->hinted;
    const char *blank = "";
    fmpq_t x;

    fmpq_init(x);
    for (kb_role role = KB_ROLE_S; role <= KB_ROLE_N; role++)
        if (roles >> role & 1)
            append(text, kb_format("%s=%ld ", kb_role_name(role), (long) labels[role - KB_ROLE_S]));
    for (kb_role role = 0; role < KB_VALUE_ROLES; role++)
        if (roles >> role & 1)
        {
            kb_printed_get_fmpq(x, claim->value + role);
            append(text, kb_format("%s", blank));
            append(text, kb_real_get_str(x));
            blank = " ";
        }
    fmpq_clear(x);
}

/* Compares the rows as text, or the start of the reason for a refusal. */
static void
assert_bytes_read(const char *bytes, size_t size, const char *expected)
{
    char *text = kb_format("%s", "");
    kb_context ctx = {0};
    kb_claims claims;

    kb_claims_init(&claims);
    if (kb_claims_read_bytes(&claims, bytes, size, NULL, &ctx) != KB_OK)
        append(&text, kb_format("refused: %.*s", (int) strlen(expected) - 9, ctx.reason));
    else
        for (const kb_claim *row = claims.row; row < claims.row + claims.count; row++)
        {
            if (row->problem != NULL)
                append(&text, kb_format("line %ld: %s", (long) row->line, row->problem));
            else
                append_claim(&text, row);
            append(&text, kb_format("; "));
        }
    if (strcmp(text, expected) != 0)
        fail_msg("%s\nwas read as  %s\nand not as   %s", bytes, text, expected);
    flint_free(text);
    kb_claims_clear(&claims);
}

static void
assert_read(const char *text, const char *expected)
{
    assert_bytes_read(text, strlen(text), expected);
}

static void
spellings_agree(void **state)
{
    (void) state;
    for (slong i = 0; i < COUNT(spellings); i++)
        assert_read(spellings[i], VALUES);
}

static void
wide_encodings(void **state)
{
    (void) state;
    for (int width = 2; width <= 4; width += 2)
        for (int big = 0; big < 2; big++)
        {
            char bytes[4 * sizeof CLEAN] = {0};
            size_t size = width * sizeof CLEAN;

            bytes[big ? width - 1 : 0] = '\xff';
            bytes[big ? width - 2 : 1] = '\xfe';
            for (size_t i = 0; i < strlen(CLEAN); i++)
                bytes[(i + 1) * width + (big ? width - 1 : 0)] = CLEAN[i];
            assert_bytes_read(bytes, size, VALUES);
            if (width == 2)
                assert_bytes_read(bytes + width, size - width, VALUES);
            assert_bytes_read(bytes, size - 1, "refused: the file starts as UTF-");
        }
}

static void
layouts_follow_from_the_shape(void **state)
{
    (void) state;
    assert_read("1,-2,-1,3,0.5,0.55,-0.28,10.1,-0.1\n",
                "s=-2 l=3 m=-1 n=1 0.5 0.55 -0.28 10.1 -0.1; ");
    assert_read("-2 3 -1 1 0.5 0.55 -0.28\n", "s=-2 l=3 m=-1 n=1 0.5 0.55 -0.28; ");
    assert_read("3 -1 1 0.5 0.55 -0.28\n", "l=3 m=-1 n=1 0.5 0.55 -0.28; ");
    assert_read("# s=0. l n Re Im; 2M=1\n1 0 0.58 -0.19\n", "s=0 l=1 n=0 0.58 -0.19; ");
    assert_read("0.74 0.17 0.2E-12 0\n0.69 0.54 0.3E-13 1\n", "n=0 0.74 -0.17; n=1 0.69 -0.54; ");
    assert_read("0 0.37 -0.09 4\n", "0 0.37 -0.09; ");
    assert_read("l,m,n,a,re,im\n2.0,2.000e+00,1.0,0.7,0.52,-0.24\n",
                "l=2 m=2 n=1 0.7 0.52 -0.24; ");
}

static void
comments_label_the_rows_below(void **state)
{
    (void) state;
    assert_read("# l = 2, m = -2, n = 0 to 7, M = 1\n0.7 0.31 -0.09\n# l=3\n0.7 0.51 -0.09\n",
                "l=2 m=-2 0.7 0.31 -0.09; l=3 m=-2 0.7 0.51 -0.09; ");
    assert_read("Overtones at a = 0.7\nn,omega\n1,0.52-0.24i\n", "n=1 0.7 0.52 -0.24; ");
}

static void
names_of_files(void **state)
{
    static const struct
    {
        const char *name;
        slong s, l, m, n;
    } cases[] = {{"a/n1l2mm2.dat", 9, 2, -2, 1}, {"s-2l3m2n5.excerpt.dat", -2, 3, 2, 5},
                 {"s2l2.dat", 2, 2, 9, 9},       {"run7_l4_m-3_n0.csv", 9, 4, -3, 0},
                 {"w228table.dat", 9, 2, 2, 8},  {"l2/final3m2.txt", 9, 9, 9, 9}};

    (void) state;
    for (slong i = 0; i < COUNT(cases); i++)
    {
        kb_mode_id id = {9, 9, 9, 9, 0, 0};
        unsigned found = kb_labels_in_name(&id, cases[i].name);

        assert_int_equal(found == 0, cases[i].l == 9);
        assert_true(found == 0 || (id.s == cases[i].s && id.l == cases[i].l && id.m == cases[i].m &&
                                   id.n == cases[i].n));
    }
}

static void
damaged_rows_are_kept(void **state)
{
    (void) state;
    assert_read("0.1 nan nan\n\n0.7 0.53 -0.08\noops\n0.8 0.58\n0.9 0.67 (0.06)\n",
                "line 1: omega_re is 'nan', which is not a number; 0.7 0.53 -0.08; "
                "line 4: a is 'oops', which is not a number; "
                "line 5: the row ends before column 3, omega_im; "
                "line 6: omega_im is '(0.06)', which is not a number; ");
    assert_read("NaN NaN NaN\n0.7 0.53 -0.08\n",
                "line 1: a is 'NaN', which is not a number; 0.7 0.53 -0.08; ");
    assert_read("0.7 & 0.53 & -0.08\n\\bf 0.8 & 0.58 & -0.07\n",
                "0.7 0.53 -0.08; line 2: a is '\\bf 0.8', which is not a number; ");
    assert_read("about 0.7 0.53 -0.08\n0.8 0.58 -0.07\n0.9 0.67 -0.06\n",
                "line 1: a is 'about', which is not a number; 0.8 0.58 -0.07; 0.9 0.67 -0.06; ");
    assert_read("a,l,omega\n#N/A,2,0.5-0.1i\n,2,0.5-0.1i\n0.7,2.5,0.5-0.1i\n0.7,2,1e99999\n",
                "line 2: a is '#N/A', which is not a number; line 3: a is empty; "
                "line 4: l is '2.5', which is not a small integer; "
                "line 5: omega is '1e99999', which is not a number; ");
    assert_read("{{0.7, 0.53, -0.08, 2.9, 0.2, 1}, {0.8, 0.58, -0.07, 2.6, 0.2, 1}}",
                "line 1: the line holds several rows; write one to a line; ");
}

static void
refusals_name_their_cause(void **state)
{
    char *long_line = kb_format("%*s", KB_MAX_LINE_LENGTH + 1, "1");

    (void) state;
    assert_read("", "refused: it has no rows");
    assert_read("a,omega\n", "refused: found no row");
    assert_read("\x1f\x8b\x08", "refused: this is compressed with gzip");
    assert_read("\x01\x02\x03\x04", "refused: this is a binary file");
    assert_read("0.53 -0.08\n", "refused: the rows have 2 columns");
    assert_read("a,re,im,wr\n0.7,0.53,-0.08,0.5\n", "refused: columns 2 and 4 both hold omega_re");
    assert_read("x,y,a\n0.53,-0.08,0.7\n", "refused: line 1 does not name both parts");
    assert_read("{\"a\": 1,\n}", "refused: line 2 is not JSON");
    assert_read(long_line, "refused: line 1 is past the limit");
    flint_free(long_line);
}

/* Whatever the bytes, a row is complete or has a problem. */
static void
mutations_are_survived(void **state)
{
    static const char alphabet[] = "0159.,;-+eD \t\n\r\"#(){}[]|&ijI*^`/:=\\\xff\xe2";
    uint64_t seed = 5;

    (void) state;
    for (int trial = 0; trial < 3000; trial++)
    {
        char *bytes = kb_format("%s", spellings[trial % COUNT(spellings)]);
        slong size = (slong) strlen(bytes);
        kb_context ctx = {0};
        kb_claims claims;

        for (slong i = random_between(&seed, 1, 8); i > 0; i--)
            bytes[random_between(&seed, 0, size - 1)] =
                alphabet[random_between(&seed, 0, COUNT(alphabet) - 1)];
        kb_claims_init(&claims);
        if (kb_claims_read_bytes(&claims, bytes, size, NULL, &ctx) == KB_OK)
            assert_true(claims.count > 0);
        else
            assert_true(ctx.reason[0] != '\0');
        for (const kb_claim *row = claims.row; row < claims.row + claims.count; row++)
            assert_true(row->problem != NULL || (row->given & KB_OMEGA_ROLES) == KB_OMEGA_ROLES);
        kb_claims_clear(&claims);
        flint_free(bytes);
    }
}

int
main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(spellings_agree),
                                       cmocka_unit_test(wide_encodings),
                                       cmocka_unit_test(layouts_follow_from_the_shape),
                                       cmocka_unit_test(comments_label_the_rows_below),
                                       cmocka_unit_test(names_of_files),
                                       cmocka_unit_test(damaged_rows_are_kept),
                                       cmocka_unit_test(refusals_name_their_cause),
                                       cmocka_unit_test(mutations_are_survived)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
