# The headers that release 1 installed under kerrball/. This list is frozen.
# Each has its path, the headers that it included, and the names that it declared.
released(ball/ball.h
  NAMES kb_ball_radius)
released(ball/decimal.h INCLUDES ball/ball.h
  NAMES KB_MAX_DIGITS kb_decimal kb_digits_to_bits kb_ball_has_digits kb_vec_has_digits
  kb_decimal_init kb_decimal_clear kb_decimal_get_acb kb_proved_digits kb_bound_get_str
  kb_decimal_get_str kb_format)
released(ball/status.h
  NAMES KB_REASON_SIZE kb_status KB_OK KB_FAULT KB_BAD_INPUT KB_UNCERTIFIED KB_IO_ERROR
  KB_INTERRUPTED kb_context kb_fail kb_poll kb_progress)
released(ball/exact.h INCLUDES ball/ball.h ball/status.h
  NAMES KB_MAX_NUMBER_LENGTH KB_MAX_EXPONENT kb_exact_struct kb_exact_t kb_exact_init kb_exact_clear
  kb_exact_set kb_exact_get_acb kb_parse_real kb_parse_complex kb_parse_integer kb_real_get_str
  kb_exact_get_str kb_power_of_ten)
released(heun/operator.h INCLUDES ball/ball.h ball/status.h
  NAMES KB_CONSTANTS kb_operator kb_heun_G kb_heun_B0 kb_heun_B1 kb_heun_up kb_heun_mid
  kb_heun_alpha)
released(basis/recursion.h INCLUDES heun/operator.h
  NAMES kb_route KB_ROUTE_AUTO KB_ROUTE_LAGUERRE_FREUD KB_ROUTE_CHEBYSHEV KB_ROUTE_GRAM_SCHMIDT
  kb_route_names kb_choose_route kb_route_loss kb_recursion)
released(budget/rounding.h INCLUDES basis/recursion.h
  NAMES KB_MIN_PRECISION KB_MAX_PRECISION kb_stage KB_STAGE_CONSTANTS KB_STAGE_FIRST_MOMENTS
  KB_STAGE_MOMENTS KB_STAGE_GRAM_SCHMIDT KB_STAGE_RECURSION KB_STAGE_MATRIX KB_STAGE_EIGENVALUE
  KB_STAGES kb_stage_name kb_rounding_struct kb_rounding_t kb_rounding_init kb_rounding_clear
  kb_ample_precision kb_rounding_measure kb_stage_input kb_rounding_total_error kb_least_precision)
released(kerr/label.h INCLUDES ball/ball.h ball/status.h
  NAMES KB_MAX_SPIN_WEIGHT KB_MAX_L KB_MAX_OVERTONE KB_MAX_SPIN_NINES KB_OVERTONE_SIZE kb_mode_id
  kb_parse_overtone kb_overtone_get_str kb_check_harmonic kb_check_mode_id kb_check_spin
  kb_lowest_l)
released(solve/mode.h INCLUDES kerr/label.h
  NAMES kb_method KB_METHOD_AUTO KB_METHOD_LEAVER KB_METHOD_WRONSKIAN KB_METHOD_BOTH kb_label
  KB_LABEL_NONE KB_LABEL_TRACKED KB_LABEL_PROVED kb_mode_struct kb_mode_t kb_mode_init kb_mode_clear
  kb_mode_set kb_method_name kb_label_name kb_mode kb_mode_near kb_mode_refine kb_mode_tighten
  kb_track kb_track_new kb_track_free kb_track_mode kb_track_guess)
released(solve/problem.h INCLUDES ball/exact.h heun/operator.h solve/mode.h
  NAMES KB_MAX_CONSTANT KB_MAX_FREQUENCY kb_problem_kind KB_PROBLEM_CONSTANTS KB_PROBLEM_FREQUENCY
  KB_PROBLEM_MODE kb_problem_struct kb_problem_t kb_problem_init kb_problem_clear
  kb_problem_set_constants kb_problem_set_frequency kb_problem_set_mode kb_problem_omega
  kb_problem_operator)
released(budget/truncation.h INCLUDES basis/recursion.h solve/problem.h
  NAMES kb_truncation_struct kb_truncation_t kb_truncation_init kb_truncation_clear kb_truncation
  kb_truncation_errors kb_least_size)
released(census/count.h INCLUDES ball/exact.h solve/mode.h
  NAMES KB_MAX_CORNER KB_MIN_SIDE kb_counted_mode kb_census kb_census_clear kb_count)
released(census/label.h INCLUDES ball/exact.h solve/mode.h
  NAMES KB_MAX_PROVED_OVERTONE kb_label_proof_struct kb_label_proof_t kb_label_proof_init
  kb_label_proof_clear kb_mode_with_proved_label)
released(census/uncertain.h INCLUDES solve/mode.h
  NAMES KB_MAX_UNCERTAINTY_DECADES kb_uncertain_struct kb_uncertain_t kb_uncertain_init
  kb_uncertain_clear kb_check_uncertain_spin kb_uncertain_mode)
released(command/bridge.h INCLUDES ball/status.h
  NAMES kb_version kb_bridge_run kb_bridge_free)
released(command/command.h INCLUDES ball/ball.h ball/status.h
  NAMES kb_option kb_output_format KB_FORMAT_TEXT KB_FORMAT_JSON KB_FORMAT_CSV kb_call kb_command
  kb_commands kb_common_options kb_find_command kb_command_write kb_command_run)
released(solve/eigenvalue.h INCLUDES heun/operator.h
  NAMES kb_match KB_MATCH_UNCHECKED KB_MATCH_CONVERGED KB_MATCH_TRUNCATION KB_MATCH_UNDECIDED
  kb_match_name kb_digits_to_match kb_operator_match kb_operator_eigenvalue kb_angular_eigenvalue)
released(solve/radial.h INCLUDES solve/problem.h
  NAMES KB_MAX_XI_NINES KB_MAX_RADIUS kb_radial_points kb_check_radial_points kb_radial_points_xi
  kb_separation KB_A_OF_MODE KB_A_EIGENVALUE KB_A_SPHEROIDAL KB_A_EXACT kb_radial_function)
released(solve/expansion.h INCLUDES solve/radial.h
  NAMES kb_expansion kb_expansion_digits)
released(solve/comparison.h INCLUDES solve/eigenvalue.h solve/expansion.h
  NAMES kb_comparison_struct kb_comparison_t kb_comparison_init kb_comparison_clear
  kb_compare_from_operator kb_compare_from_matrix)
released(basis/basis.h INCLUDES basis/recursion.h
  NAMES kb_basis_struct kb_basis_t kb_basis_init kb_basis_clear kb_basis_compute
  kb_basis_compute_matrix kb_basis_eigenpairs kb_eigenpair_loss kb_basis_polynomials kb_basis_values
  kb_basis_expand)
released(solve/duality.h INCLUDES basis/basis.h
  NAMES kb_block kb_duality_struct kb_duality_t kb_terminating kb_terminating_operator
  kb_duality_init kb_duality_clear kb_solve_duality)
released(solve/harmonic.h INCLUDES solve/problem.h
  NAMES kb_harmonic_struct kb_harmonic_t kb_harmonic_init kb_harmonic_clear kb_harmonic
  kb_harmonic_of_mode kb_harmonic_mixing kb_harmonic_remainder kb_harmonic_l_max
  kb_harmonic_evaluate kb_harmonic_angle_bits)
released(heun/polynomials.h INCLUDES heun/operator.h
  NAMES kb_heun_mu kb_heun_terminating kb_pseudo_orders kb_heun_eigenvalues kb_heun_polynomial)
released(basis/heun_basis.h INCLUDES heun/polynomials.h
  NAMES kb_product_matrix kb_normalise kb_heun_basis_struct kb_heun_basis_t kb_heun_basis_init
  kb_heun_basis_clear kb_heun_basis_loss kb_heun_basis_compute kb_heun_basis_operator
  kb_polynomial_noise)
released(basis/representation.h INCLUDES heun/operator.h
  NAMES KB_MULTI_ORDER kb_representation_struct kb_representation_t kb_representation_init
  kb_representation_clear kb_representation_compute)
released(solve/heun.h INCLUDES basis/heun_basis.h basis/representation.h
  NAMES KB_MAX_ORDER KB_MAX_HEUN_BASIS_ORDER KB_MAX_MULTI_ORDER_SIZE KB_MAX_NOISE_BITS
  kb_pseudo_order kb_pseudo_order_init kb_pseudo_order_clear kb_solve_pseudo_orders
  kb_is_near_integer kb_solve_heun_eigenvalues kb_solve_heun_basis kb_solve_polynomial_noise
  kb_check_representation kb_solve_representation)
released(solve/mixing.h INCLUDES basis/recursion.h
  NAMES kb_mixing_struct kb_mixing_t kb_mixing_init kb_mixing_clear kb_solve_mixing)
released(solve/physical.h INCLUDES ball/ball.h
  NAMES kb_physical_units)
released(kerr/special.h INCLUDES kerr/label.h
  NAMES kb_special_overtone kb_special_frequency kb_special_solution kb_special_polynomial)
released(solve/special.h INCLUDES kerr/special.h solve/mode.h
  NAMES kb_pole KB_POLE_UNDECIDED KB_POLE_PRESENT KB_POLE_ABSENT kb_special kb_is_special
  kb_is_special_guess kb_special_mode kb_special_statement)
released(solve/spectrum.h INCLUDES basis/basis.h solve/eigenvalue.h
  NAMES KB_MAX_SIZE kb_check_size kb_require_basis_digits kb_natural_basis kb_matrix_eigenvalues
  kb_matrix_eigenpairs kb_matrix_eigenvalue_near kb_candidate kb_candidate_init kb_candidate_clear
  kb_judge_candidate)
released(table/row.h INCLUDES solve/mode.h
  NAMES KB_ROW_NAME_SIZE kb_column KB_COLUMN_S KB_COLUMN_L KB_COLUMN_M KB_COLUMN_N KB_COLUMN_SPIN
  KB_COLUMN_OMEGA_RE KB_COLUMN_OMEGA_IM KB_COLUMN_OMEGA_RAD KB_COLUMN_A_RE KB_COLUMN_A_IM
  KB_COLUMN_A_RAD KB_COLUMN_MIRROR KB_COLUMN_LABEL KB_COLUMN_METHOD KB_COLUMN_CHECKSUM
  KB_COLUMN_REASON KB_COLUMNS kb_row kb_row_visitor kb_row_clear kb_row_copy kb_column_name
  kb_row_text kb_row_set_text kb_row_set_mode kb_row_set_marked kb_row_is_marked kb_row_get_label
  kb_same_label kb_method_from_name kb_row_get_name kb_row_matches_checksum kb_row_get_json
  kb_row_set_json)
released(table/reader.h INCLUDES table/row.h
  NAMES kb_table_reader kb_table_open kb_table_open_stream kb_table_close kb_table_about
  kb_table_next)
released(table/ranges.h INCLUDES kerr/label.h
  NAMES KB_MAX_ROWS kb_list_item kb_integer_list kb_integer_list_parse kb_overtone_list_parse
  kb_integer_list_clear kb_spin_range kb_spin_list kb_real_list_parse kb_spin_list_parse
  kb_spin_list_clear kb_spin_list_get kb_spin_list_bounds kb_spin_list_width kb_integer_list_get_str
  kb_spin_list_get_str kb_append_word)
released(table/plan.h INCLUDES table/ranges.h table/row.h
  NAMES KB_MAX_LABELS KB_MAX_SHARDS kb_table_request kb_table_plan kb_table_plan_init
  kb_table_plan_init_about kb_table_plan_clear kb_table_plan_set_shard kb_cursor kb_cursor_start
  kb_cursor_advance kb_cursor_is_at)
released(table/table.h INCLUDES table/plan.h
  NAMES kb_table_format KB_TABLE_TEXT KB_TABLE_JSON KB_TABLE_CSV KB_TABLE_HDF5
  kb_table_format_of_path kb_table_target kb_table_tally kb_table_compute kb_table_merge
  kb_verify_options kb_table_verify)
