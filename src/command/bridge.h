/* The commands for other languages: strings in and a string out, with no type of FLINT's or
   Jansson's. The Python package calls this through ctypes. */
#ifndef KB_COMMAND_BRIDGE_H
#define KB_COMMAND_BRIDGE_H

#include "core/ball/status.h"

/* The release, such as "1.0.0". */
const char *kb_version(void);

/* Runs a command. options holds a name and a value in turn, up to a NULL name. A flag's value is
   NULL, and each operand is a value of the name "files".

   *document is the result as JSON. It is set on failure too, and is NULL only if memory ran out.
   Release it with kb_bridge_free. If stop is not NULL, another thread may set it to end the call.
   FLINT's caches for the calling thread are released, so the thread may end afterwards. */
kb_status kb_bridge_run(char **document, char reason[KB_REASON_SIZE], const char *command,
                        const char *const *options, const int *stop);

void kb_bridge_free(char *document);

#endif
