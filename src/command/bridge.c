#include "command/bridge.h"

#include <stdlib.h>
#include <string.h>

#include "command/command.h"

const char *
kb_version(void)
{
    return KB_VERSION;
}

static int
is_set(void *stop)
{
    return stop != NULL && __atomic_load_n((const int *) stop, __ATOMIC_RELAXED);
}

/* File names need not be UTF-8, so nothing is checked here. */
static json_t *
gather(const char *const *pairs)
{
    json_t *options = json_object(), *files = json_array();

    for (; pairs[0] != NULL; pairs += 2)
    {
        json_t *value = pairs[1] == NULL ? json_true() : json_string_nocheck(pairs[1]);

        if (strcmp(pairs[0], "files") == 0)
            json_array_append_new(files, value);
        else
            json_object_set_new_nocheck(options, pairs[0], value);
    }
    json_object_set_new(options, "files", files);
    return options;
}

kb_status
kb_bridge_run(char **document, char reason[KB_REASON_SIZE], const char *command,
              const char *const *options, const int *stop)
{
    kb_context ctx = {.interrupted = is_set, .user = (void *) stop};
    json_t *named = gather(options), *result;
    kb_status status = kb_command_run(&result, command, named, &ctx);

    *document = json_dumps(result, JSON_COMPACT);
    if (*document == NULL)
        status = kb_fail(&ctx, KB_IO_ERROR, "cannot write the result as JSON");
    memcpy(reason, ctx.reason, KB_REASON_SIZE);
    json_decref(named);
    json_decref(result);
    flint_cleanup();
    return status;
}

void
kb_bridge_free(char *document)
{
    free(document);
}
