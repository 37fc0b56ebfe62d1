#include "support/support.h"

#include <ctype.h>
#include <string.h>

#include "command/command.h"
#include "io/values.h"

static int
is_option(const char *word)
{
    return word != NULL && word[0] == '-' && (word[1] == '-' || isalpha((unsigned char) word[1]));
}

/* A word after an option is its value, so files come before flags. */
static json_t *
read_options(char **rest)
{
    json_t *options = json_pack("{s[]}", "files");
    char *word = strtok_r(NULL, " ", rest);

    while (word != NULL)
    {
        char *next = strtok_r(NULL, " ", rest);

        if (!is_option(word))
            json_array_append_new(json_object_get(options, "files"), json_string(word));
        else if (next == NULL || is_option(next))
            json_object_set_new(options, word + strspn(word, "-"), json_true());
        else
        {
            json_object_set_new(options, word + strspn(word, "-"), json_string(next));
            next = strtok_r(NULL, " ", rest);
        }
        word = next;
    }
    return options;
}

json_t *
run_command(kb_status expected, const char *format, ...)
{
    char line[4096], words[sizeof line], *rest, *name;
    json_t *options, *result;
    kb_context ctx = {0};
    va_list arguments;
    kb_status status;

    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    snprintf(words, sizeof words, "%s", line);
    name = strtok_r(words, " ", &rest);
    options = read_options(&rest);
    status = kb_command_run(&result, name, options, &ctx);
    json_decref(options);
    if (status != expected)
        fail_msg("%s: status %d, not %d: %s", line, status, expected, ctx.reason);
    if (status != KB_OK)
        json_object_set_new(result, "reason", kb_json_text(ctx.reason));
    return result;
}
