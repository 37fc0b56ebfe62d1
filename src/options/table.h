/* What the commands table, merge and verify share. */
#ifndef KB_OPTIONS_TABLE_H
#define KB_OPTIONS_TABLE_H

#include "command/command.h"
#include "table/table.h"

/* --threads; 0 if absent. */
extern const kb_option kb_thread_options[];
kb_status kb_option_threads(slong *threads, const kb_call *call);

/* -o and --force. With no file, the table goes to call->out, or else into call->result. */
extern const kb_option kb_target_options[];
kb_status kb_option_target(kb_table_target *target, const kb_call *call);

#endif
