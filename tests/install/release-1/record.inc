/* What each installed header of release 1 declared. This record is frozen: if a check fails, the
   library is what must change. checks.c.in gives the lines their meaning. */

#ifdef SEES_kerrball_h /* kerrball.h */
#define SEES_ball_ball_h 1
#define SEES_ball_decimal_h 1
#define SEES_ball_exact_h 1
#define SEES_ball_status_h 1
#define SEES_budget_rounding_h 1
#define SEES_budget_truncation_h 1
#define SEES_census_count_h 1
#define SEES_census_label_h 1
#define SEES_census_uncertain_h 1
#define SEES_command_bridge_h 1
#define SEES_command_command_h 1
#define SEES_solve_comparison_h 1
#define SEES_solve_duality_h 1
#define SEES_solve_eigenvalue_h 1
#define SEES_solve_expansion_h 1
#define SEES_solve_harmonic_h 1
#define SEES_solve_heun_h 1
#define SEES_solve_mixing_h 1
#define SEES_solve_mode_h 1
#define SEES_solve_physical_h 1
#define SEES_solve_problem_h 1
#define SEES_solve_radial_h 1
#define SEES_solve_special_h 1
#define SEES_solve_spectrum_h 1
#define SEES_table_reader_h 1
#define SEES_table_table_h 1
SEEN(json_object)
#endif

#ifdef SEES_table_table_h /* kerrball/table/table.h */
#define SEES_table_plan_h 1
ENUM(kb_table_format)
VALUE(KB_TABLE_TEXT, 0)
VALUE(KB_TABLE_JSON, 1)
VALUE(KB_TABLE_CSV, 2)
VALUE(KB_TABLE_HDF5, 3)
FUNCTION(kb_table_format_of_path, int(kb_table_format *, const char *))
STRUCT(kb_table_target, const char *path; FILE *stream; json_t *document; kb_table_format format;
    int force; int resume;)
MEMBER(kb_table_target, path) MEMBER(kb_table_target, stream) MEMBER(kb_table_target, document)
MEMBER(kb_table_target, format) MEMBER(kb_table_target, force) MEMBER(kb_table_target, resume)
STRUCT(kb_table_tally, slong rows, marked; slong resumed; char first_marked[KB_REASON_SIZE];)
MEMBER(kb_table_tally, rows) MEMBER(kb_table_tally, marked) MEMBER(kb_table_tally, resumed)
MEMBER(kb_table_tally, first_marked)
FUNCTION(kb_table_compute, kb_status(kb_table_tally *, const kb_table_plan *,
    const kb_table_target *, slong, kb_context *))
FUNCTION(kb_table_merge, kb_status(kb_table_tally *, const char *const *, slong,
    const kb_table_target *, kb_context *))
STRUCT(kb_verify_options, slong threads; kb_method method; int track_labels;)
MEMBER(kb_verify_options, threads) MEMBER(kb_verify_options, method)
MEMBER(kb_verify_options, track_labels)
FUNCTION(kb_table_verify, kb_status(json_t *, const char *, const kb_verify_options *,
    kb_context *))
#endif

#ifdef SEES_table_plan_h /* kerrball/table/plan.h */
#define SEES_table_ranges_h 1
#define SEES_table_row_h 1
MACRO(KB_MAX_LABELS, 1000000)
MACRO(KB_MAX_SHARDS, 1000000)
STRUCT(kb_table_request, const char *s, *l, *m, *n, *a; const char *shard; int mirror; slong digits;
    kb_method method;)
MEMBER(kb_table_request, s) MEMBER(kb_table_request, l) MEMBER(kb_table_request, m)
MEMBER(kb_table_request, n) MEMBER(kb_table_request, a) MEMBER(kb_table_request, shard)
MEMBER(kb_table_request, mirror) MEMBER(kb_table_request, digits) MEMBER(kb_table_request, method)
STRUCT(kb_table_plan, kb_integer_list s, l, m, n; kb_spin_list a; kb_mode_id *multiplets;
    slong multiplet_count; int mirror; slong digits; kb_method method; slong rows;
    slong shard, shards; slong first, end; json_t *about;)
MEMBER(kb_table_plan, s) MEMBER(kb_table_plan, l) MEMBER(kb_table_plan, m) MEMBER(kb_table_plan, n)
MEMBER(kb_table_plan, a) MEMBER(kb_table_plan, multiplets) MEMBER(kb_table_plan, multiplet_count)
MEMBER(kb_table_plan, mirror) MEMBER(kb_table_plan, digits) MEMBER(kb_table_plan, method)
MEMBER(kb_table_plan, rows) MEMBER(kb_table_plan, shard) MEMBER(kb_table_plan, shards)
MEMBER(kb_table_plan, first) MEMBER(kb_table_plan, end) MEMBER(kb_table_plan, about)
FUNCTION(kb_table_plan_init, kb_status(kb_table_plan *, const kb_table_request *, kb_context *))
FUNCTION(kb_table_plan_init_about, kb_status(kb_table_plan *, const json_t *, kb_context *))
FUNCTION(kb_table_plan_clear, void(kb_table_plan *))
FUNCTION(kb_table_plan_set_shard, void(kb_table_plan *, slong, slong))
STRUCT(kb_cursor, const kb_table_plan *plan; slong row; kb_mode_id id; slong spin;
    slong combination; slong last_member, multiplets_passed;)
MEMBER(kb_cursor, plan) MEMBER(kb_cursor, row) MEMBER(kb_cursor, id) MEMBER(kb_cursor, spin)
MEMBER(kb_cursor, combination) MEMBER(kb_cursor, last_member) MEMBER(kb_cursor, multiplets_passed)
FUNCTION(kb_cursor_start, void(kb_cursor *, const kb_table_plan *))
FUNCTION(kb_cursor_advance, void(kb_cursor *, slong))
FUNCTION(kb_cursor_is_at, int(const kb_cursor *, const kb_row *))
#endif

#ifdef SEES_table_ranges_h /* kerrball/table/ranges.h */
#define SEES_kerr_label_h 1
MACRO(KB_MAX_ROWS, 100000000)
STRUCT(kb_list_item, slong value, member;)
MEMBER(kb_list_item, value) MEMBER(kb_list_item, member)
STRUCT(kb_integer_list, kb_list_item *items; slong length;)
MEMBER(kb_integer_list, items) MEMBER(kb_integer_list, length)
FUNCTION(kb_integer_list_parse, kb_status(kb_integer_list *, const char *, slong, slong,
    kb_context *))
FUNCTION(kb_overtone_list_parse, kb_status(kb_integer_list *, const char *, kb_context *))
FUNCTION(kb_integer_list_clear, void(kb_integer_list *))
STRUCT(kb_spin_range, fmpq_t first, step; slong start, count;)
MEMBER(kb_spin_range, first) MEMBER(kb_spin_range, step) MEMBER(kb_spin_range, start)
MEMBER(kb_spin_range, count)
STRUCT(kb_spin_list, kb_spin_range *ranges; slong range_count, length;)
MEMBER(kb_spin_list, ranges) MEMBER(kb_spin_list, range_count) MEMBER(kb_spin_list, length)
FUNCTION(kb_real_list_parse, kb_status(kb_spin_list *, const char *, kb_context *))
FUNCTION(kb_spin_list_parse, kb_status(kb_spin_list *, const char *, kb_context *))
FUNCTION(kb_spin_list_clear, void(kb_spin_list *))
FUNCTION(kb_spin_list_get, void(fmpq_t, const kb_spin_list *, slong))
FUNCTION(kb_spin_list_bounds, void(fmpq_t, fmpq_t, const kb_spin_list *))
FUNCTION(kb_spin_list_width, int(const kb_spin_list *))
FUNCTION(kb_integer_list_get_str, char *(const kb_integer_list *))
FUNCTION(kb_spin_list_get_str, char *(const kb_spin_list *))
FUNCTION(kb_append_word, void(char **, char *))
#endif

#ifdef SEES_table_reader_h /* kerrball/table/reader.h */
#define SEES_table_row_h 1
TYPE(kb_table_reader, struct kb_table_reader)
FUNCTION(kb_table_open, kb_status(kb_table_reader **, const char *, kb_context *))
FUNCTION(kb_table_open_stream, kb_status(kb_table_reader **, FILE *, kb_context *))
FUNCTION(kb_table_close, void(kb_table_reader *))
FUNCTION(kb_table_about, const json_t *(const kb_table_reader *))
FUNCTION(kb_table_next, kb_status(kb_row *, kb_table_reader *, kb_context *))
#endif

#ifdef SEES_table_row_h /* kerrball/table/row.h */
#define SEES_solve_mode_h 1
SEEN(json_object)
MACRO(KB_ROW_NAME_SIZE, 160)
ENUM(kb_column)
VALUE(KB_COLUMN_S, 0)
VALUE(KB_COLUMN_L, 1)
VALUE(KB_COLUMN_M, 2)
VALUE(KB_COLUMN_N, 3)
VALUE(KB_COLUMN_SPIN, 4)
VALUE(KB_COLUMN_OMEGA_RE, 5)
VALUE(KB_COLUMN_OMEGA_IM, 6)
VALUE(KB_COLUMN_OMEGA_RAD, 7)
VALUE(KB_COLUMN_A_RE, 8)
VALUE(KB_COLUMN_A_IM, 9)
VALUE(KB_COLUMN_A_RAD, 10)
VALUE(KB_COLUMN_MIRROR, 11)
VALUE(KB_COLUMN_LABEL, 12)
VALUE(KB_COLUMN_METHOD, 13)
VALUE(KB_COLUMN_CHECKSUM, 14)
VALUE(KB_COLUMN_REASON, 15)
VALUE(KB_COLUMNS, 16)
STRUCT(kb_row, char *field[KB_COLUMNS]; slong line; const char *defect;)
MEMBER(kb_row, field) MEMBER(kb_row, line) MEMBER(kb_row, defect)
TYPE(kb_row_visitor, kb_status (*)(const kb_row *row, void *data, kb_context *ctx))
FUNCTION(kb_row_clear, void(kb_row *))
FUNCTION(kb_row_copy, void(kb_row *, const kb_row *))
FUNCTION(kb_column_name, const char *(int))
FUNCTION(kb_row_text, const char *(const kb_row *, int))
FUNCTION(kb_row_set_text, void(kb_row *, int, const char *))
FUNCTION(kb_row_set_mode, void(kb_row *, const kb_mode_id *, const fmpq_t, const kb_mode_t, slong))
FUNCTION(kb_row_set_marked, void(kb_row *, const kb_mode_id *, const fmpq_t, const char *))
FUNCTION(kb_row_is_marked, int(const kb_row *))
FUNCTION(kb_row_get_label, kb_status(kb_mode_id *, fmpq_t, const kb_row *, kb_context *))
FUNCTION(kb_same_label, int(const kb_mode_id *, const kb_mode_id *))
FUNCTION(kb_method_from_name, kb_method(const char *))
FUNCTION(kb_row_get_name, void(char[KB_ROW_NAME_SIZE], const kb_row *))
FUNCTION(kb_row_matches_checksum, int(const kb_row *))
FUNCTION(kb_row_get_json, json_t *(const kb_row *))
FUNCTION(kb_row_set_json, void(kb_row *, const json_t *))
#endif

#ifdef SEES_solve_spectrum_h /* kerrball/solve/spectrum.h */
#define SEES_basis_basis_h 1
#define SEES_solve_eigenvalue_h 1
MACRO(KB_MAX_SIZE, 1000)
FUNCTION(kb_check_size, kb_status(slong, kb_route, kb_context *))
FUNCTION(kb_require_basis_digits, kb_status(const kb_basis_t, slong, kb_context *))
FUNCTION(kb_natural_basis, kb_status(kb_basis_t, acb_mat_t, const kb_operator *, kb_route, slong,
    kb_context *))
FUNCTION(kb_matrix_eigenvalues, kb_status(acb_ptr, const kb_operator *, slong, kb_route, slong,
    kb_context *))
FUNCTION(kb_matrix_eigenpairs, kb_status(acb_ptr, acb_mat_t, kb_basis_t, const kb_operator *,
    kb_route, slong, kb_context *))
FUNCTION(kb_matrix_eigenvalue_near, kb_status(acb_t, const kb_operator *, slong, const acb_t, slong,
    kb_context *))
STRUCT(kb_candidate, acb_t matrix; kb_match match; acb_t exact; mag_t error;)
MEMBER(kb_candidate, matrix) MEMBER(kb_candidate, match) MEMBER(kb_candidate, exact)
MEMBER(kb_candidate, error)
FUNCTION(kb_candidate_init, void(kb_candidate *))
FUNCTION(kb_candidate_clear, void(kb_candidate *))
FUNCTION(kb_judge_candidate, kb_status(kb_candidate *, const kb_operator *, const fmpq_t, slong,
    kb_context *))
#endif

#ifdef SEES_solve_special_h /* kerrball/solve/special.h */
#define SEES_kerr_special_h 1
#define SEES_solve_mode_h 1
ENUM(kb_pole)
VALUE(KB_POLE_UNDECIDED, 0)
VALUE(KB_POLE_PRESENT, 1)
VALUE(KB_POLE_ABSENT, 2)
STRUCT(kb_special, kb_special_solution solution; kb_pole pole;)
MEMBER(kb_special, solution) MEMBER(kb_special, pole)
FUNCTION(kb_is_special, int(const kb_mode_id *, const fmpq_t))
FUNCTION(kb_is_special_guess, int(slong, slong, const fmpq_t, const acb_t))
FUNCTION(kb_special_mode, kb_status(kb_mode_t, kb_special *, slong, slong, kb_context *))
FUNCTION(kb_special_statement, char *(const kb_special *))
#endif

#ifdef SEES_kerr_special_h /* kerrball/kerr/special.h */
#define SEES_kerr_label_h 1
FUNCTION(kb_special_overtone, slong(slong, slong))
FUNCTION(kb_special_frequency, void(acb_t, acb_t, slong, slong))
STRUCT(kb_special_solution, slong lowest, degree; int horizon_vanishes;)
MEMBER(kb_special_solution, lowest) MEMBER(kb_special_solution, degree)
MEMBER(kb_special_solution, horizon_vanishes)
FUNCTION(kb_special_polynomial, int(kb_special_solution *, slong, slong))
#endif

#ifdef SEES_solve_physical_h /* kerrball/solve/physical.h */
#define SEES_ball_ball_h 1
FUNCTION(kb_physical_units, void(arb_t, arb_t, const acb_t, const fmpq_t, slong))
#endif

#ifdef SEES_solve_mixing_h /* kerrball/solve/mixing.h */
#define SEES_basis_recursion_h 1
STRUCT(kb_mixing_struct, slong size; acb_ptr values[2]; int *signs; acb_mat_t matrix;)
MEMBER(kb_mixing_struct, size) MEMBER(kb_mixing_struct, values) MEMBER(kb_mixing_struct, signs)
MEMBER(kb_mixing_struct, matrix)
TYPE(kb_mixing_t, kb_mixing_struct[1])
FUNCTION(kb_mixing_init, void(kb_mixing_t, slong))
FUNCTION(kb_mixing_clear, void(kb_mixing_t))
FUNCTION(kb_solve_mixing, kb_status(kb_mixing_t, const kb_operator *, const kb_operator *, kb_route,
    slong, kb_context *))
#endif

#ifdef SEES_solve_heun_h /* kerrball/solve/heun.h */
#define SEES_basis_heun_basis_h 1
#define SEES_basis_representation_h 1
MACRO(KB_MAX_ORDER, 1000)
MACRO(KB_MAX_HEUN_BASIS_ORDER, 300)
MACRO(KB_MAX_MULTI_ORDER_SIZE, 100)
MACRO(KB_MAX_NOISE_BITS, 1024)
STRUCT(kb_pseudo_order, acb_t value; slong nearest; arb_t offset; arb_t slope;)
MEMBER(kb_pseudo_order, value) MEMBER(kb_pseudo_order, nearest) MEMBER(kb_pseudo_order, offset)
MEMBER(kb_pseudo_order, slope)
FUNCTION(kb_pseudo_order_init, void(kb_pseudo_order *))
FUNCTION(kb_pseudo_order_clear, void(kb_pseudo_order *))
FUNCTION(kb_solve_pseudo_orders, kb_status(kb_pseudo_order[2], const kb_operator *, slong,
    kb_context *))
FUNCTION(kb_is_near_integer, int(const kb_pseudo_order *, const fmpq_t))
FUNCTION(kb_solve_heun_eigenvalues, kb_status(acb_ptr, acb_ptr, acb_t, const kb_operator *, slong,
    slong, kb_context *))
FUNCTION(kb_solve_heun_basis, kb_status(kb_heun_basis_t, acb_mat_t, const kb_operator *, slong,
    kb_context *))
FUNCTION(kb_solve_polynomial_noise, kb_status(acb_ptr, acb_ptr, const kb_operator *, slong, slong,
    slong, kb_context *))
FUNCTION(kb_check_representation, kb_status(slong, slong, kb_context *))
FUNCTION(kb_solve_representation, kb_status(kb_representation_t, const kb_operator *, slong,
    kb_context *))
#endif

#ifdef SEES_basis_representation_h /* kerrball/basis/representation.h */
#define SEES_heun_operator_h 1
MACRO(KB_MULTI_ORDER, (-1))
STRUCT(kb_representation_struct, slong size, order; acb_mat_t polynomials; acb_mat_t weights;
    acb_mat_t auxiliary; acb_mat_t gram; acb_mat_t xi; acb_mat_t L0; acb_mat_t L1; acb_mat_t L2;
    acb_mat_t L;)
MEMBER(kb_representation_struct, size) MEMBER(kb_representation_struct, order)
MEMBER(kb_representation_struct, polynomials) MEMBER(kb_representation_struct, weights)
MEMBER(kb_representation_struct, auxiliary) MEMBER(kb_representation_struct, gram)
MEMBER(kb_representation_struct, xi) MEMBER(kb_representation_struct, L0)
MEMBER(kb_representation_struct, L1) MEMBER(kb_representation_struct, L2)
MEMBER(kb_representation_struct, L)
TYPE(kb_representation_t, kb_representation_struct[1])
FUNCTION(kb_representation_init, void(kb_representation_t, slong, slong))
FUNCTION(kb_representation_clear, void(kb_representation_t))
FUNCTION(kb_representation_compute, kb_status(kb_representation_t, acb_srcptr, slong, kb_context *))
#endif

#ifdef SEES_basis_heun_basis_h /* kerrball/basis/heun_basis.h */
#define SEES_heun_polynomials_h 1
FUNCTION(kb_product_matrix, void(acb_mat_t, const acb_mat_t, const acb_mat_t, acb_srcptr, slong))
FUNCTION(kb_normalise, int(acb_ptr, acb_t, slong, acb_srcptr, slong))
STRUCT(kb_heun_basis_struct, slong order; acb_ptr lambda; acb_mat_t polynomials;)
MEMBER(kb_heun_basis_struct, order) MEMBER(kb_heun_basis_struct, lambda)
MEMBER(kb_heun_basis_struct, polynomials)
TYPE(kb_heun_basis_t, kb_heun_basis_struct[1])
FUNCTION(kb_heun_basis_init, void(kb_heun_basis_t, slong))
FUNCTION(kb_heun_basis_clear, void(kb_heun_basis_t))
FUNCTION(kb_heun_basis_loss, slong(slong))
FUNCTION(kb_heun_basis_compute, kb_status(kb_heun_basis_t, acb_srcptr, acb_srcptr, slong,
    kb_context *))
FUNCTION(kb_heun_basis_operator, void(acb_mat_t, const kb_heun_basis_t, acb_srcptr, acb_srcptr,
    slong))
FUNCTION(kb_polynomial_noise, void(acb_ptr, acb_ptr, const kb_heun_basis_t, acb_srcptr, slong,
    slong))
#endif

#ifdef SEES_heun_polynomials_h /* kerrball/heun/polynomials.h */
#define SEES_heun_operator_h 1
FUNCTION(kb_heun_mu, void(acb_t, acb_srcptr, slong, slong))
FUNCTION(kb_heun_terminating, void(acb_ptr, acb_srcptr, slong, slong))
FUNCTION(kb_pseudo_orders, void(acb_t, acb_t, acb_srcptr, slong))
FUNCTION(kb_heun_eigenvalues, kb_status(acb_ptr, acb_srcptr, slong, slong, slong, kb_context *))
FUNCTION(kb_heun_polynomial, void(acb_ptr, acb_srcptr, slong, const acb_t, slong))
#endif

#ifdef SEES_solve_harmonic_h /* kerrball/solve/harmonic.h */
#define SEES_solve_problem_h 1
STRUCT(kb_harmonic_struct, slong s, l, m; acb_t c, A; acb_ptr mixing; slong len; mag_t tail;
    slong digits;)
MEMBER(kb_harmonic_struct, s) MEMBER(kb_harmonic_struct, l) MEMBER(kb_harmonic_struct, m)
MEMBER(kb_harmonic_struct, c) MEMBER(kb_harmonic_struct, A) MEMBER(kb_harmonic_struct, mixing)
MEMBER(kb_harmonic_struct, len) MEMBER(kb_harmonic_struct, tail) MEMBER(kb_harmonic_struct, digits)
TYPE(kb_harmonic_t, kb_harmonic_struct[1])
FUNCTION(kb_harmonic_init, void(kb_harmonic_t))
FUNCTION(kb_harmonic_clear, void(kb_harmonic_t))
FUNCTION(kb_harmonic, kb_status(kb_harmonic_t, slong, slong, slong, const kb_exact_t, slong,
    kb_context *))
FUNCTION(kb_harmonic_of_mode, kb_status(kb_harmonic_t, kb_problem_t, slong, kb_context *))
FUNCTION(kb_harmonic_mixing, void(acb_t, const kb_harmonic_t, slong))
FUNCTION(kb_harmonic_remainder, void(mag_t, const kb_harmonic_t, slong))
FUNCTION(kb_harmonic_l_max, slong(const kb_harmonic_t))
FUNCTION(kb_harmonic_evaluate, void(acb_t, const kb_harmonic_t, const arb_t))
FUNCTION(kb_harmonic_angle_bits, slong(const kb_harmonic_t))
#endif

#ifdef SEES_solve_duality_h /* kerrball/solve/duality.h */
#define SEES_basis_basis_h 1
STRUCT(kb_block, slong size; acb_ptr values; acb_mat_t vectors;)
MEMBER(kb_block, size) MEMBER(kb_block, values) MEMBER(kb_block, vectors)
STRUCT(kb_duality_struct, slong order; kb_basis_t basis; kb_block polynomial;
    kb_block non_polynomial;)
MEMBER(kb_duality_struct, order) MEMBER(kb_duality_struct, basis)
MEMBER(kb_duality_struct, polynomial) MEMBER(kb_duality_struct, non_polynomial)
TYPE(kb_duality_t, kb_duality_struct[1])
STRUCT(kb_terminating, const kb_operator *parent; slong order;)
MEMBER(kb_terminating, parent) MEMBER(kb_terminating, order)
FUNCTION(kb_terminating_operator, kb_operator(kb_terminating *))
FUNCTION(kb_duality_init, void(kb_duality_t, slong, slong))
FUNCTION(kb_duality_clear, void(kb_duality_t))
FUNCTION(kb_solve_duality, kb_status(kb_duality_t, const kb_operator *, kb_route, slong,
    kb_context *))
#endif

#ifdef SEES_basis_basis_h /* kerrball/basis/basis.h */
#define SEES_basis_recursion_h 1
STRUCT(kb_basis_struct, slong size; kb_route route; acb_ptr C; acb_ptr moments; acb_ptr a, b;
    acb_ptr diagonal; acb_ptr squares; acb_ptr off_diagonal; acb_ptr leading;)
MEMBER(kb_basis_struct, size) MEMBER(kb_basis_struct, route) MEMBER(kb_basis_struct, C)
MEMBER(kb_basis_struct, moments) MEMBER(kb_basis_struct, a) MEMBER(kb_basis_struct, b)
MEMBER(kb_basis_struct, diagonal) MEMBER(kb_basis_struct, squares)
MEMBER(kb_basis_struct, off_diagonal) MEMBER(kb_basis_struct, leading)
TYPE(kb_basis_t, kb_basis_struct[1])
FUNCTION(kb_basis_init, void(kb_basis_t, slong))
FUNCTION(kb_basis_clear, void(kb_basis_t))
FUNCTION(kb_basis_compute, kb_status(kb_basis_t, acb_srcptr, kb_route, slong, kb_context *))
FUNCTION(kb_basis_compute_matrix, kb_status(kb_basis_t, acb_srcptr, kb_route, slong, kb_context *))
FUNCTION(kb_basis_eigenpairs, kb_status(acb_ptr, acb_mat_t, kb_basis_t, acb_srcptr, kb_route, slong,
    kb_context *))
FUNCTION(kb_eigenpair_loss, slong(kb_route, slong))
FUNCTION(kb_basis_polynomials, void(acb_mat_t, const kb_basis_t, slong))
FUNCTION(kb_basis_values, void(acb_ptr, const kb_basis_t, const acb_t, slong))
FUNCTION(kb_basis_expand, void(acb_ptr, const kb_basis_t, acb_srcptr, slong))
#endif

#ifdef SEES_solve_comparison_h /* kerrball/solve/comparison.h */
#define SEES_solve_eigenvalue_h 1
#define SEES_solve_expansion_h 1
STRUCT(kb_comparison_struct, const kb_radial_points *points; int has_function, has_expansion;
    kb_match match; acb_t A, matrix_A; acb_ptr f, R; acb_ptr expansion, residual, error;)
MEMBER(kb_comparison_struct, points) MEMBER(kb_comparison_struct, has_function)
MEMBER(kb_comparison_struct, has_expansion) MEMBER(kb_comparison_struct, match)
MEMBER(kb_comparison_struct, A) MEMBER(kb_comparison_struct, matrix_A)
MEMBER(kb_comparison_struct, f) MEMBER(kb_comparison_struct, R)
MEMBER(kb_comparison_struct, expansion) MEMBER(kb_comparison_struct, residual)
MEMBER(kb_comparison_struct, error)
TYPE(kb_comparison_t, kb_comparison_struct[1])
FUNCTION(kb_comparison_init, void(kb_comparison_t, const kb_radial_points *))
FUNCTION(kb_comparison_clear, void(kb_comparison_t))
FUNCTION(kb_compare_from_operator, kb_status(kb_comparison_t, kb_problem_t, const kb_separation *,
    slong, slong, kb_context *))
FUNCTION(kb_compare_from_matrix, kb_status(kb_comparison_t, kb_problem_t, const acb_t, slong,
    const fmpq_t, slong, kb_context *))
#endif

#ifdef SEES_solve_expansion_h /* kerrball/solve/expansion.h */
#define SEES_solve_radial_h 1
FUNCTION(kb_expansion, kb_status(acb_t, acb_ptr, acb_ptr, const kb_operator *, slong, const acb_t,
    const kb_radial_points *, slong, kb_context *))
FUNCTION(kb_expansion_digits, slong(slong))
#endif

#ifdef SEES_solve_radial_h /* kerrball/solve/radial.h */
#define SEES_solve_problem_h 1
MACRO(KB_MAX_XI_NINES, 100)
MACRO(KB_MAX_RADIUS, 1000000)
STRUCT(kb_radial_points, const fmpq *values; slong len; const fmpq *a;)
MEMBER(kb_radial_points, values) MEMBER(kb_radial_points, len) MEMBER(kb_radial_points, a)
FUNCTION(kb_check_radial_points, kb_status(const kb_radial_points *, kb_context *))
FUNCTION(kb_radial_points_xi, void(arb_ptr, const kb_radial_points *, slong))
VALUE(WITHIN(kb_separation, KB_A_OF_MODE), 0)
VALUE(WITHIN(kb_separation, KB_A_EIGENVALUE), 1)
VALUE(WITHIN(kb_separation, KB_A_SPHEROIDAL), 2)
VALUE(WITHIN(kb_separation, KB_A_EXACT), 3)
STRUCT(kb_separation, int kind; acb_srcptr near; slong l; const kb_exact_struct *exact;)
PLACE(kb_separation, kind) MEMBER(kb_separation, near) MEMBER(kb_separation, l)
MEMBER(kb_separation, exact)
FUNCTION(kb_radial_function, kb_status(acb_t, acb_ptr, acb_ptr, kb_problem_t, const kb_separation *,
    const kb_radial_points *, slong, kb_context *))
#endif

#ifdef SEES_solve_eigenvalue_h /* kerrball/solve/eigenvalue.h */
#define SEES_heun_operator_h 1
ENUM(kb_match)
VALUE(KB_MATCH_UNCHECKED, 0)
VALUE(KB_MATCH_CONVERGED, 1)
VALUE(KB_MATCH_TRUNCATION, 2)
VALUE(KB_MATCH_UNDECIDED, 3)
FUNCTION(kb_match_name, const char *(kb_match))
FUNCTION(kb_digits_to_match, slong(slong, const fmpq_t))
FUNCTION(kb_operator_match, kb_status(kb_match *, acb_t, const kb_operator *, const acb_t,
    const fmpq_t, slong, kb_context *))
FUNCTION(kb_operator_eigenvalue, kb_status(acb_t, const kb_operator *, const acb_t, slong,
    kb_context *))
FUNCTION(kb_angular_eigenvalue, kb_status(acb_t, slong, slong, const acb_t, const acb_t, slong,
    kb_context *))
#endif

#ifdef SEES_command_command_h /* kerrball/command/command.h */
#define SEES_ball_ball_h 1
#define SEES_ball_status_h 1
SEEN(json_object)
STRUCT(kb_option, const char *name; const char *value; const char *help; char letter;)
MEMBER(kb_option, name) MEMBER(kb_option, value) MEMBER(kb_option, help) MEMBER(kb_option, letter)
ENUM(kb_output_format)
VALUE(KB_FORMAT_TEXT, 0)
VALUE(KB_FORMAT_JSON, 1)
VALUE(KB_FORMAT_CSV, 2)
STRUCT(kb_call, const json_t *options; slong digits; kb_output_format format; json_t *result;
    FILE *out; kb_context *ctx;)
MEMBER(kb_call, options) MEMBER(kb_call, digits) MEMBER(kb_call, format) MEMBER(kb_call, result)
MEMBER(kb_call, out) MEMBER(kb_call, ctx)
STRUCT(kb_command, const char *name; const char *summary; const char *details; const char *examples;
    const char *operands; const kb_option *const *options; kb_status (*run)(kb_call *call);
    const char *rows; void (*write_text)(FILE *out, const json_t *result, slong digits);)
MEMBER(kb_command, name) MEMBER(kb_command, summary) MEMBER(kb_command, details)
MEMBER(kb_command, examples) MEMBER(kb_command, operands) MEMBER(kb_command, options)
MEMBER(kb_command, run) MEMBER(kb_command, rows) MEMBER(kb_command, write_text)
ARRAY(kb_commands, const kb_command *const, 14)
ARRAY(kb_common_options, const kb_option, 3)
FUNCTION(kb_find_command, const kb_command *(const char *))
FUNCTION(kb_command_write, kb_status(FILE *, const char *, const json_t *, kb_context *))
FUNCTION(kb_command_run, kb_status(json_t **, const char *, const json_t *, kb_context *))
#endif

#ifdef SEES_command_bridge_h /* kerrball/command/bridge.h */
#define SEES_ball_status_h 1
FUNCTION(kb_version, const char *(void))
FUNCTION(kb_bridge_run, kb_status(char **, char[KB_REASON_SIZE], const char *, const char *const *,
    const int *))
FUNCTION(kb_bridge_free, void(char *))
#endif

#ifdef SEES_census_uncertain_h /* kerrball/census/uncertain.h */
#define SEES_solve_mode_h 1
MACRO(KB_MAX_UNCERTAINTY_DECADES, 60)
STRUCT(kb_uncertain_struct, acb_struct range[2]; acb_struct slope[2]; acb_struct slope_range[2];)
MEMBER(kb_uncertain_struct, range) MEMBER(kb_uncertain_struct, slope)
MEMBER(kb_uncertain_struct, slope_range)
TYPE(kb_uncertain_t, kb_uncertain_struct[1])
FUNCTION(kb_uncertain_init, void(kb_uncertain_t))
FUNCTION(kb_uncertain_clear, void(kb_uncertain_t))
FUNCTION(kb_check_uncertain_spin, kb_status(const fmpq_t, const fmpq_t, kb_context *))
FUNCTION(kb_uncertain_mode, kb_status(kb_uncertain_t, slong, slong, const fmpq_t, const fmpq_t,
    const kb_mode_t, slong, kb_context *))
#endif

#ifdef SEES_census_label_h /* kerrball/census/label.h */
#define SEES_ball_exact_h 1
#define SEES_solve_mode_h 1
MACRO(KB_MAX_PROVED_OVERTONE, 100)
STRUCT(kb_label_proof_struct, kb_exact_t low, high; slong count; slong boxes;)
MEMBER(kb_label_proof_struct, low) MEMBER(kb_label_proof_struct, high)
MEMBER(kb_label_proof_struct, count) MEMBER(kb_label_proof_struct, boxes)
TYPE(kb_label_proof_t, kb_label_proof_struct[1])
FUNCTION(kb_label_proof_init, void(kb_label_proof_t))
FUNCTION(kb_label_proof_clear, void(kb_label_proof_t))
FUNCTION(kb_mode_with_proved_label, kb_status(kb_mode_t, kb_label_proof_t, const kb_mode_id *,
    const fmpq_t, slong, kb_method, kb_context *))
#endif

#ifdef SEES_census_count_h /* kerrball/census/count.h */
#define SEES_ball_exact_h 1
#define SEES_solve_mode_h 1
MACRO(KB_MAX_CORNER, 100)
MACRO(KB_MIN_SIDE, 1e-15)
STRUCT(kb_counted_mode, kb_mode_id id; kb_mode_t mode;)
MEMBER(kb_counted_mode, id) MEMBER(kb_counted_mode, mode)
STRUCT(kb_census, kb_counted_mode *modes; slong count;)
MEMBER(kb_census, modes) MEMBER(kb_census, count)
FUNCTION(kb_census_clear, void(kb_census *))
FUNCTION(kb_count, kb_status(kb_census *, slong, slong, slong, const fmpq_t, const kb_exact_t,
    const kb_exact_t, slong, kb_context *))
#endif

#ifdef SEES_budget_truncation_h /* kerrball/budget/truncation.h */
#define SEES_basis_recursion_h 1
#define SEES_solve_problem_h 1
STRUCT(kb_truncation_struct, acb_t eigenvalue; acb_t error; acb_t condition;)
MEMBER(kb_truncation_struct, eigenvalue) MEMBER(kb_truncation_struct, error)
MEMBER(kb_truncation_struct, condition)
TYPE(kb_truncation_t, kb_truncation_struct[1])
FUNCTION(kb_truncation_init, void(kb_truncation_t))
FUNCTION(kb_truncation_clear, void(kb_truncation_t))
FUNCTION(kb_truncation, kb_status(kb_truncation_t, kb_problem_t, slong, slong, kb_context *))
FUNCTION(kb_truncation_errors, kb_status(acb_ptr, kb_problem_t, const slong *, slong, slong,
    kb_context *))
FUNCTION(kb_least_size, kb_status(slong *, kb_problem_t, const fmpq_t, kb_context *))
#endif

#ifdef SEES_solve_problem_h /* kerrball/solve/problem.h */
#define SEES_ball_exact_h 1
#define SEES_heun_operator_h 1
#define SEES_solve_mode_h 1
MACRO(KB_MAX_CONSTANT, 1000000)
MACRO(KB_MAX_FREQUENCY, 1000)
ENUM(kb_problem_kind)
VALUE(KB_PROBLEM_CONSTANTS, 0)
VALUE(KB_PROBLEM_FREQUENCY, 1)
VALUE(KB_PROBLEM_MODE, 2)
STRUCT(kb_problem_struct, kb_problem_kind kind; kb_exact_struct constants[KB_CONSTANTS];
    kb_mode_id id; fmpq_t a; kb_exact_t omega; kb_mode_t mode; slong mode_digits;)
MEMBER(kb_problem_struct, kind) MEMBER(kb_problem_struct, constants) MEMBER(kb_problem_struct, id)
MEMBER(kb_problem_struct, a) MEMBER(kb_problem_struct, omega) MEMBER(kb_problem_struct, mode)
MEMBER(kb_problem_struct, mode_digits)
TYPE(kb_problem_t, kb_problem_struct[1])
FUNCTION(kb_problem_init, void(kb_problem_t))
FUNCTION(kb_problem_clear, void(kb_problem_t))
FUNCTION(kb_problem_set_constants, kb_status(kb_problem_t, const kb_exact_struct *, kb_context *))
FUNCTION(kb_problem_set_frequency, kb_status(kb_problem_t, slong, slong, const fmpq_t,
    const kb_exact_t, kb_context *))
FUNCTION(kb_problem_set_mode, kb_status(kb_problem_t, const kb_mode_id *, const fmpq_t,
    const kb_exact_t, kb_context *))
FUNCTION(kb_problem_omega, kb_status(acb_t, kb_problem_t, slong, kb_context *))
FUNCTION(kb_problem_operator, kb_operator(kb_problem_t))
#endif

#ifdef SEES_solve_mode_h /* kerrball/solve/mode.h */
#define SEES_kerr_label_h 1
ENUM(kb_method)
VALUE(KB_METHOD_AUTO, 0)
VALUE(KB_METHOD_LEAVER, 1)
VALUE(KB_METHOD_WRONSKIAN, 2)
VALUE(KB_METHOD_BOTH, 3)
ENUM(kb_label)
VALUE(KB_LABEL_NONE, 0)
VALUE(KB_LABEL_TRACKED, 1)
VALUE(KB_LABEL_PROVED, 2)
STRUCT(kb_mode_struct, acb_t omega, A; mag_struct unique[2]; kb_label label; kb_method method;)
MEMBER(kb_mode_struct, omega) MEMBER(kb_mode_struct, A) MEMBER(kb_mode_struct, unique)
MEMBER(kb_mode_struct, label) MEMBER(kb_mode_struct, method)
TYPE(kb_mode_t, kb_mode_struct[1])
FUNCTION(kb_mode_init, void(kb_mode_t))
FUNCTION(kb_mode_clear, void(kb_mode_t))
FUNCTION(kb_mode_set, void(kb_mode_t, const kb_mode_t))
FUNCTION(kb_method_name, const char *(kb_method))
FUNCTION(kb_label_name, const char *(kb_label))
FUNCTION(kb_mode, kb_status(kb_mode_t, const kb_mode_id *, const fmpq_t, slong, kb_method,
    kb_context *))
FUNCTION(kb_mode_near, kb_status(kb_mode_t, slong, slong, slong, const fmpq_t, const acb_t, slong,
    kb_method, kb_context *))
FUNCTION(kb_mode_refine, kb_status(kb_mode_t, slong, slong, const fmpq_t, const acb_t, const acb_t,
    slong, kb_method, kb_context *))
FUNCTION(kb_mode_tighten, kb_status(kb_mode_t, slong, slong, const fmpq_t, slong, kb_context *))
TYPE(kb_track, struct kb_track)
FUNCTION(kb_track_new, kb_track *(const kb_mode_id *))
FUNCTION(kb_track_free, void(kb_track *))
FUNCTION(kb_track_mode, kb_status(kb_mode_t, kb_track *, const fmpq_t, slong, kb_method,
    kb_context *))
FUNCTION(kb_track_guess, kb_status(acb_t, acb_t, kb_track *, const fmpq_t, kb_context *))
#endif

#ifdef SEES_kerr_label_h /* kerrball/kerr/label.h */
#define SEES_ball_ball_h 1
#define SEES_ball_status_h 1
MACRO(KB_MAX_SPIN_WEIGHT, 2)
MACRO(KB_MAX_L, 200)
MACRO(KB_MAX_OVERTONE, 2000)
MACRO(KB_MAX_SPIN_NINES, 7)
MACRO(KB_OVERTONE_SIZE, 48)
STRUCT(kb_mode_id, slong s, l, m, n; slong member; int mirror;)
MEMBER(kb_mode_id, s) MEMBER(kb_mode_id, l) MEMBER(kb_mode_id, m) MEMBER(kb_mode_id, n)
MEMBER(kb_mode_id, member) MEMBER(kb_mode_id, mirror)
FUNCTION(kb_parse_overtone, kb_status(kb_mode_id *, const char *, kb_context *))
FUNCTION(kb_overtone_get_str, void(char[KB_OVERTONE_SIZE], const kb_mode_id *))
FUNCTION(kb_check_harmonic, kb_status(slong, slong, slong, kb_context *))
FUNCTION(kb_check_mode_id, kb_status(const kb_mode_id *, kb_context *))
FUNCTION(kb_check_spin, kb_status(const fmpq_t, kb_context *))
FUNCTION(kb_lowest_l, slong(slong, slong))
#endif

#ifdef SEES_budget_rounding_h /* kerrball/budget/rounding.h */
#define SEES_basis_recursion_h 1
MACRO(KB_MIN_PRECISION, 16)
MACRO(KB_MAX_PRECISION, 30000)
ENUM(kb_stage)
VALUE(KB_STAGE_CONSTANTS, 0)
VALUE(KB_STAGE_FIRST_MOMENTS, 1)
VALUE(KB_STAGE_MOMENTS, 2)
VALUE(KB_STAGE_GRAM_SCHMIDT, 3)
VALUE(KB_STAGE_RECURSION, 4)
VALUE(KB_STAGE_MATRIX, 5)
VALUE(KB_STAGE_EIGENVALUE, 6)
VALUE(KB_STAGES, 7)
FUNCTION(kb_stage_name, const char *(kb_stage))
STRUCT(kb_rounding_struct, slong size, prec; kb_route route; int with_gram_schmidt;
    slong bits[KB_STAGES]; acb_t eigenvalue;)
MEMBER(kb_rounding_struct, size) MEMBER(kb_rounding_struct, prec) MEMBER(kb_rounding_struct, route)
MEMBER(kb_rounding_struct, with_gram_schmidt) MEMBER(kb_rounding_struct, bits)
MEMBER(kb_rounding_struct, eigenvalue)
TYPE(kb_rounding_t, kb_rounding_struct[1])
FUNCTION(kb_rounding_init, void(kb_rounding_t, slong, slong, kb_route))
FUNCTION(kb_rounding_clear, void(kb_rounding_t))
FUNCTION(kb_ample_precision, slong(const kb_rounding_t, slong))
FUNCTION(kb_rounding_measure, kb_status(kb_rounding_t, const kb_operator *, const acb_t,
    kb_context *))
FUNCTION(kb_stage_input, kb_stage(const kb_rounding_t, kb_stage))
FUNCTION(kb_rounding_total_error, void(mag_t, const kb_rounding_t, const acb_t))
FUNCTION(kb_least_precision, kb_status(kb_rounding_t, const kb_operator *, const acb_t,
    const fmpq_t, kb_context *))
#endif

#ifdef SEES_basis_recursion_h /* kerrball/basis/recursion.h */
#define SEES_heun_operator_h 1
ENUM(kb_route)
VALUE(KB_ROUTE_AUTO, 0)
VALUE(KB_ROUTE_LAGUERRE_FREUD, 1)
VALUE(KB_ROUTE_CHEBYSHEV, 2)
VALUE(KB_ROUTE_GRAM_SCHMIDT, 3)
ARRAY(kb_route_names, const char *const, 5)
FUNCTION(kb_choose_route, kb_route(kb_route, acb_srcptr, slong))
FUNCTION(kb_route_loss, slong(kb_route, slong))
FUNCTION(kb_recursion, kb_status(acb_ptr, acb_ptr, acb_srcptr, acb_srcptr, slong, kb_route, slong,
    kb_context *))
#endif

#ifdef SEES_heun_operator_h /* kerrball/heun/operator.h */
#define SEES_ball_ball_h 1
#define SEES_ball_status_h 1
MACRO(KB_CONSTANTS, 5)
STRUCT(kb_operator, kb_status (*constants)(acb_ptr C, slong prec, void *data, kb_context *ctx);
    void *data;)
MEMBER(kb_operator, constants) MEMBER(kb_operator, data)
FUNCTION(kb_heun_G, void(acb_t, acb_srcptr, slong))
FUNCTION(kb_heun_B0, void(acb_t, acb_srcptr, slong))
FUNCTION(kb_heun_B1, void(acb_t, acb_srcptr, slong))
FUNCTION(kb_heun_up, void(acb_t, acb_srcptr, slong, slong))
FUNCTION(kb_heun_mid, void(acb_t, acb_srcptr, slong, slong))
FUNCTION(kb_heun_alpha, void(acb_t, acb_srcptr, slong, slong))
#endif

#ifdef SEES_ball_exact_h /* kerrball/ball/exact.h */
#define SEES_ball_ball_h 1
#define SEES_ball_status_h 1
MACRO(KB_MAX_NUMBER_LENGTH, 10000)
MACRO(KB_MAX_EXPONENT, 10000)
STRUCT(kb_exact_struct, fmpq_t re, im;)
MEMBER(kb_exact_struct, re) MEMBER(kb_exact_struct, im)
TYPE(kb_exact_t, kb_exact_struct[1])
FUNCTION(kb_exact_init, void(kb_exact_t))
FUNCTION(kb_exact_clear, void(kb_exact_t))
FUNCTION(kb_exact_set, void(kb_exact_t, const kb_exact_t))
FUNCTION(kb_exact_get_acb, void(acb_t, const kb_exact_t, slong))
FUNCTION(kb_parse_real, kb_status(fmpq_t, const char *, kb_context *))
FUNCTION(kb_parse_complex, kb_status(kb_exact_t, const char *, kb_context *))
FUNCTION(kb_parse_integer, kb_status(slong *, const char *, slong, slong, kb_context *))
FUNCTION(kb_real_get_str, char *(const fmpq_t))
FUNCTION(kb_exact_get_str, char *(const kb_exact_t))
FUNCTION(kb_power_of_ten, void(fmpq_t, slong))
#endif

#ifdef SEES_ball_status_h /* kerrball/ball/status.h */
MACRO(KB_REASON_SIZE, 1024)
ENUM(kb_status)
VALUE(KB_OK, 0)
VALUE(KB_FAULT, 1)
VALUE(KB_BAD_INPUT, 2)
VALUE(KB_UNCERTIFIED, 3)
VALUE(KB_IO_ERROR, 4)
VALUE(KB_INTERRUPTED, 5)
STRUCT(kb_context, char reason[KB_REASON_SIZE]; int (*interrupted)(void *user);
    void (*progress)(void *user, long done, long total); void *user;)
MEMBER(kb_context, reason) MEMBER(kb_context, interrupted) MEMBER(kb_context, progress)
MEMBER(kb_context, user)
FUNCTION(kb_fail, kb_status(kb_context *, kb_status, const char *, ...))
FUNCTION(kb_poll, kb_status(kb_context *))
FUNCTION(kb_progress, void(kb_context *, long, long))
#endif

#ifdef SEES_ball_decimal_h /* kerrball/ball/decimal.h */
#define SEES_ball_ball_h 1
MACRO(KB_MAX_DIGITS, 2000)
STRUCT(kb_decimal, char *re, *im, *rad;)
MEMBER(kb_decimal, re) MEMBER(kb_decimal, im) MEMBER(kb_decimal, rad)
FUNCTION(kb_digits_to_bits, slong(slong))
FUNCTION(kb_ball_has_digits, int(const acb_t, slong))
FUNCTION(kb_vec_has_digits, int(acb_srcptr, slong, slong))
FUNCTION(kb_decimal_init, void(kb_decimal *, const acb_t, slong))
FUNCTION(kb_decimal_clear, void(kb_decimal *))
FUNCTION(kb_decimal_get_acb, int(acb_t, const char *, const char *, const char *))
FUNCTION(kb_proved_digits, char *(const acb_t, slong))
FUNCTION(kb_bound_get_str, char *(const mag_t))
FUNCTION(kb_decimal_get_str, char *(const fmpz_t, slong))
FUNCTION(kb_format, char *(const char *, ...))
#endif

#ifdef SEES_ball_ball_h /* kerrball/ball/ball.h */
SEEN(puts)
SEEN(flint_free)
SEEN(fmpq_init)
SEEN(fmpz_init)
SEEN(n_is_prime)
SEEN(acb_init)
SEEN(acb_hypgeom_u)
SEEN(acb_mat_init)
SEEN(acb_poly_init)
SEEN(arb_poly_init)
INLINE(kb_ball_radius, void(mag_t, const acb_t))
#endif
