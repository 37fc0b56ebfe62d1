/* What the commands table and merge say of a file that they wrote. */
#ifndef KB_REPORT_TABLE_H
#define KB_REPORT_TABLE_H

#include "command/command.h"
#include "table/table.h"

/* Gives a caller with no stream the counts of a table that went to a file. Returns the status. */
kb_status kb_describe_table(const kb_call *call, const kb_table_target *target,
                            const kb_table_tally *tally, kb_status status);

#endif
