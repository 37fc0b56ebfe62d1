#include "command/command.h"

#include <errno.h>
#include <string.h>

#include "core/ball/decimal.h"
#include "options/options.h"
#include "io/render.h"

#define DEFAULT_DIGITS 20

#define KB_COMMAND(name) extern const kb_command kb_##name##_command;
#include "command_list.h"
#undef KB_COMMAND

const kb_command *const kb_commands[] = {
#define KB_COMMAND(name) &kb_##name##_command,
#include "command_list.h"
#undef KB_COMMAND
    NULL};

const kb_option kb_common_options[] = {
    {"digits", "D", "each radius is at most 10^-D max(1, |centre|) (default 20)", 0},
    {"format", "FORMAT", "text (default), json or csv", 0},
    {0}};

const kb_command *
kb_find_command(const char *name)
{
    for (const kb_command *const *command = kb_commands; *command != NULL; command++)
        if (strcmp((*command)->name, name) == 0)
            return *command;
    return NULL;
}

static const kb_option *
find_option(const kb_option *group, const char *name)
{
    for (; group->name != NULL; group++)
        if (strcmp(group->name, name) == 0)
            return group;
    return NULL;
}

static kb_status
check_files(const kb_command *command, const json_t *files, kb_context *ctx)
{
    if (!json_is_array(files))
        return kb_fail(ctx, KB_BAD_INPUT, "files must be a list");
    for (size_t i = 0; i < json_array_size(files); i++)
    {
        const char *file = json_string_value(json_array_get(files, i));

        if (file == NULL)
            return kb_fail(ctx, KB_BAD_INPUT, "each file must be named by a string");
        if (command->operands == NULL)
            return kb_fail(ctx, KB_BAD_INPUT, "unexpected argument '%.60s'", file);
    }
    return KB_OK;
}

static kb_status
check_option(const kb_command *command, const char *name, const json_t *value, kb_context *ctx)
{
    const kb_option *option = find_option(kb_common_options, name);

    if (strcmp(name, "files") == 0)
        return check_files(command, value, ctx);
    for (const kb_option *const *group = command->options; *group && !option; group++)
        option = find_option(*group, name);
    if (option == NULL)
        return kb_fail(ctx, KB_BAD_INPUT, "%s has no option '%.60s'", command->name, name);
    if (option->value == NULL ? !json_is_true(value) : !json_is_string(value))
        return kb_fail(ctx, KB_BAD_INPUT, "option '%s' takes %s", name,
                       option->value == NULL ? "no value" : "a value");
    return KB_OK;
}

static kb_status
run(kb_call *call, const char *name)
{
    static const char *const formats[] = {"text", "json", "csv", NULL};
    const kb_command *command = kb_find_command(name);
    int format = KB_FORMAT_TEXT;
    const char *key;
    json_t *value;

    if (command == NULL)
        return kb_fail(call->ctx, KB_BAD_INPUT, "there is no command '%.60s'", name);
    json_object_foreach((json_t *) call->options, key, value)
    {
        if (check_option(command, key, value, call->ctx) != KB_OK)
            return KB_BAD_INPUT;
    }
    call->digits = DEFAULT_DIGITS;
    if (kb_option_integer(&call->digits, call, "digits", 1, KB_MAX_DIGITS) != KB_OK ||
        kb_option_choice(&format, call, "format", formats) != KB_OK)
        return KB_BAD_INPUT;
    call->format = (kb_output_format) format;
    return command->run(call);
}

kb_status
kb_command_run(json_t **result, const char *name, const json_t *options, kb_context *ctx)
{
    kb_context own = {0};
    kb_call call = {.options = options, .result = json_object(), .ctx = ctx ? ctx : &own};

    *result = call.result;
    return run(&call, name);
}

static void
render(const kb_call *call, const kb_command *command)
{
    if (call->format == KB_FORMAT_JSON)
        kb_write_json(call->out, call->result);
    else if (call->format == KB_FORMAT_CSV)
        kb_write_csv(call->out, call->result, command->rows);
    else if (command->write_text != NULL)
        command->write_text(call->out, call->result, call->digits);
    else
        kb_write_text(call->out, call->result, call->digits);
}

kb_status
kb_command_write(FILE *out, const char *name, const json_t *options, kb_context *ctx)
{
    kb_context own = {0};
    kb_call call = {
        .options = options, .result = json_object(), .out = out, .ctx = ctx ? ctx : &own};
    kb_status status = run(&call, name);

    if (json_object_size(call.result) > 0)
        render(&call, kb_find_command(name));
    json_decref(call.result);
    if ((fflush(out) != 0 || ferror(out)) && status != KB_IO_ERROR)
        return kb_fail(ctx, KB_IO_ERROR, "cannot write the output: %s", strerror(errno));
    return status;
}
