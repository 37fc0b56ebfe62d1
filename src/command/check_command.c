#include "check/check.h"
#include "check/read.h"
#include "core/ball/decimal.h"
#include "options/options.h"
#include "options/table.h"

/* Leaves room for the digits that a verdict needs. */
#define FINEST_TOLERANCE (KB_MAX_DIGITS - 100)
#define MAX_LAYOUTS 32

static const kb_option check_options[] = {
    {"s", "S", "spin weight (default -2)", 0},
    {"l", "L", "angular number", 0},
    {"m", "M", "azimuthal number", 0},
    {"n", "N", "overtone, from 0 (default 0); 8.0 and 8.1 in a multiplet", 0},
    {"a", "A", "spin, for a file that has no column of spins", 0},
    {"mirror", NULL, "the rows hold the mirror mode, with Re ω < 0", 0},
    {"tolerance", "T", "the largest error in Mω that passes (default: from the digits printed)", 0},
    {"layout", "NAME", "plain, berti, london, motohashi, ripley, ... (default: from the content)",
     0},
    {"columns", "LIST", "such as a,omega_re,-omega_im,_,n; _ skips a column", 0},
    {"units", "UNITS", "M for Mω, 2M for 2Mω, or leaver for 2Mω with a/2M", 0},
    {"ignore-A", NULL, "let the verdict rest on ω alone", 0},
    {"summary", NULL, "leave out the list of rows", 0},
    {0}};

/* The options, and the values that they point to. */
typedef struct
{
    kb_check_options check;
    kb_read_options read;
    kb_columns columns;
    fmpq_t spin, tolerance;
} request;

static kb_status
read_label(kb_check_options *options, const kb_call *call)
{
    static const char *const names[] = {"s", "l", "m", "n", "mirror"};
    const char *n = kb_option_text(call, "n");
    kb_mode_id *id = &options->id;

    for (int i = 0; i < 5; i++)
        options->given |= kb_option_given(call, names[i]) ? KB_ROLE(S) << i : 0;
    *id = (kb_mode_id){.l = KB_MAX_L, .mirror = kb_option_given(call, "mirror")};
    if (kb_option_integer(&id->s, call, "s", -KB_MAX_SPIN_WEIGHT, KB_MAX_SPIN_WEIGHT) != KB_OK ||
        kb_option_integer(&id->l, call, "l", 0, KB_MAX_L) != KB_OK ||
        kb_option_integer(&id->m, call, "m", -KB_MAX_L, KB_MAX_L) != KB_OK ||
        (n != NULL && kb_option_blame(call, "n", kb_parse_overtone(id, n, call->ctx)) != KB_OK))
        return KB_BAD_INPUT;
    return kb_check_mode_id(id, call->ctx);
}

static kb_status
read_tolerance(request *r, const kb_call *call)
{
    fmpq_t finest;
    int too_fine;

    if (!kb_option_given(call, "tolerance"))
        return KB_OK;
    if (kb_option_real(r->tolerance, call, "tolerance") != KB_OK)
        return KB_BAD_INPUT;
    r->check.tolerance = r->tolerance;
    fmpq_init(finest);
    kb_power_of_ten(finest, -FINEST_TOLERANCE);
    too_fine = fmpq_cmp(r->tolerance, finest) < 0;
    fmpq_clear(finest);
    return too_fine ? kb_fail(call->ctx, KB_BAD_INPUT,
                              "--tolerance must be positive, and at least 1e-%d", FINEST_TOLERANCE)
                    : KB_OK;
}

static kb_status
read_layout(request *r, const kb_call *call)
{
    static const char *const unit_names[] = {"M", "2M", "leaver", NULL};
    const char *names[MAX_LAYOUTS] = {0}, *columns = kb_option_text(call, "columns");
    int layout = -1, units = -1;

    for (int i = 0; i < MAX_LAYOUTS - 1 && kb_layouts[i].name != NULL; i++)
        names[i] = kb_layouts[i].name;
    if (kb_option_choice(&layout, call, "layout", names) != KB_OK ||
        kb_option_choice(&units, call, "units", unit_names) != KB_OK)
        return KB_BAD_INPUT;
    r->read.layout = r->check.layout = layout < 0 ? NULL : kb_layouts + layout;
    r->check.units = (kb_units) (KB_UNITS_M + units);
    if (columns == NULL)
        return KB_OK;
    r->read.columns = &r->columns;
    return kb_option_blame(call, "columns", kb_columns_parse(&r->columns, columns, call->ctx));
}

static kb_status
read_request(request *r, const kb_call *call)
{
    const json_t *files = json_object_get(call->options, "files");

    if (json_array_size(files) != 1)
        return kb_fail(call->ctx, KB_BAD_INPUT, "name one file, or - for standard input");
    r->check.name = json_string_value(json_array_get(files, 0));
    r->check.ignore_A = kb_option_given(call, "ignore-A");
    r->check.omit_rows = kb_option_given(call, "summary");
    r->check.digits = kb_option_given(call, "digits") ? call->digits : 0;
    r->check.spin = kb_option_given(call, "a") ? r->spin : NULL;
    if (read_label(&r->check, call) != KB_OK ||
        (r->check.spin != NULL && kb_option_spin(r->spin, call) != KB_OK) ||
        read_tolerance(r, call) != KB_OK || read_layout(r, call) != KB_OK ||
        kb_option_method(&r->check.method, call) != KB_OK)
        return KB_BAD_INPUT;
    if (r->check.omit_rows && call->format == KB_FORMAT_CSV)
        return kb_fail(call->ctx, KB_BAD_INPUT, "--summary cannot go with --format csv");
    return kb_option_threads(&r->check.threads, call);
}

static kb_status
check_file(const request *r, kb_call *call)
{
    kb_claims claims;
    kb_status status;

    kb_claims_init(&claims);
    status = kb_claims_read_file(&claims, r->check.name, &r->read, call->ctx);
    if (status == KB_OK)
        status = kb_check_claims(call->result, &claims, &r->check, call->ctx);
    kb_claims_clear(&claims);
    if (status == KB_OK)
        return KB_OK;
    return kb_fail(call->ctx, status, "%.300s: %s", r->check.name, call->ctx->reason);
}

static kb_status
run(kb_call *call)
{
    request r = {0};
    kb_status status;

    fmpq_init(r.spin);
    fmpq_init(r.tolerance);
    status = read_request(&r, call);
    if (status == KB_OK)
        status = check_file(&r, call);
    fmpq_clear(r.spin);
    fmpq_clear(r.tolerance);
    return status;
}

static const kb_option *const groups[] = {check_options, kb_method_options, kb_thread_options,
                                          NULL};

const kb_command kb_check_command = {
    .name = "check",
    .summary = "judge another code's table of modes, row by row",
    .details =
        "Reads text, CSV, JSON or Cook's HDF5; - is standard input. Columns without a header are\n"
        "a, Re ω, Im ω, Re A, Im A. Labels come from the columns, the options, the comments or "
        "the\n"
        "file's name, or else from the content. Where the rows have labels, the options select.\n"
        "Each row gets a proved bound on its distance from the mode of its label. It passes or\n"
        "fails only if that distance is proved to be within or past the tolerance.\n"
        "The status is 1 if a row fails, else 2 if one is unreadable, else 3 if one is undecided.",
    .examples = "kerrball mode -l 2 -m 2 -a 0.7 --format json | kerrball check -\n"
                "echo '0.7 0.532600 -0.080793' | kerrball check - -l 2 -m 2 -n 0\n"
                "echo '0.7 1.06520 -0.16159' | kerrball check - --units 2M --tolerance 1e-4",
    .operands = "FILE",
    .options = groups,
    .run = run,
    .rows = "rows",
    .write_text = kb_check_write_text};
