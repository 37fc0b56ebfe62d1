/* Where HDF5 keeps a label's rows, and how they look as doubles (docs/formats.md). */
#ifndef KB_TABLE_HDF5_LAYOUT_H
#define KB_TABLE_HDF5_LAYOUT_H

#include "table/plan.h"
#include "table/row.h"

#define KB_HDF5_PATH_SIZE 128

/* The three datasets of a label lie under these roots. */
#define KB_HDF5_VALUES ""
#define KB_HDF5_RADII "/radii"
#define KB_HDF5_DIGITS "/digits"
#define KB_HDF5_DATASETS 3

#define KB_HDF5_VALUE_COLUMNS 5
#define KB_HDF5_RADIUS_COLUMNS 2

void kb_hdf5_path(char res[KB_HDF5_PATH_SIZE], const char *root, const kb_table_plan *plan,
                  const kb_mode_id *id);

/* Attributes are strings of fixed size, as libhdf5 can hang on a damaged one of any other kind.
   A longer value goes on in further pieces, named KEY+1, KEY+2, ... */
#define KB_HDF5_PIECE_LENGTH 60000
void kb_hdf5_attribute_name(char res[KB_HDF5_PATH_SIZE], const char *key, int piece);

/* The rows from the cursor on that share its label. */
slong kb_hdf5_rows_of_label(const kb_cursor *cursor);

/* The doubles nearest to a, Re ω, Im ω, Re A and Im A, and radii about them that cover the row's
   discs. Exact arithmetic makes them the same everywhere. Returns 0 for a row with no values. */
int kb_hdf5_round_row(double values[KB_HDF5_VALUE_COLUMNS], double radii[KB_HDF5_RADIUS_COLUMNS],
                      const kb_row *row);

#endif
