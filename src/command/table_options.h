/* What the commands table, merge and verify share. */
#ifndef KB_COMMAND_TABLE_OPTIONS_H
#define KB_COMMAND_TABLE_OPTIONS_H

#include "command/command.h"
#include "table/table.h"

/* --threads; 0 if absent. */
extern const kb_option kb_thread_options[];
kb_status kb_option_threads(slong *threads, const kb_call *call);

/* -o and --force. With no file, the table goes to call->out, or else into call->result. */
extern const kb_option kb_target_options[];
kb_status kb_option_target(kb_table_target *target, const kb_call *call);

/* Gives a caller with no stream the counts of a table that went to a file. Returns the status. */
kb_status kb_describe_table(const kb_call *call, const kb_table_target *target,
                            const kb_table_tally *tally, kb_status status);

#endif
