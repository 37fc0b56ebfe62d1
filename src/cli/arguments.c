#include "cli/cli.h"

#include <getopt.h>
#include <string.h>

/* getopt_long's codes for options with no letter start here. */
#define LONG_ONLY 256

int
list_options(const kb_option *list[MAX_OPTIONS], const kb_command *command)
{
    int count = 0;

    for (const kb_option *const *group = command->options;; group++)
    {
        const kb_option *option = *group != NULL ? *group : kb_common_options;

        for (; option->name != NULL && count < MAX_OPTIONS; option++)
            list[count++] = option;
        if (*group == NULL)
            return count;
    }
}

char
option_letter(const kb_option *option)
{
    if (option->name[1] == '\0')
        return option->name[0];
    return option->letter;
}

/* File names need not be UTF-8. */
static json_t *
argument_value(const char *text)
{
    return text == NULL ? json_true() : json_string_nocheck(text);
}

kb_status
parse_arguments(json_t *options, int *help, const kb_command *command, int argc, char **argv,
                kb_context *ctx)
{
    const kb_option *list[MAX_OPTIONS];
    struct option table[MAX_OPTIONS + 2] = {{0}};
    char letters[2 * MAX_OPTIONS + 4] = ":h", *end = letters + strlen(letters);
    int count = list_options(list, command), code;

    for (int i = 0; i < count; i++)
    {
        char letter = option_letter(list[i]);

        table[i] = (struct option){list[i]->name, list[i]->value ? required_argument : no_argument,
                                   NULL, letter ? letter : LONG_ONLY + i};
        if (letter)
            *end++ = letter;
        if (letter && list[i]->value)
            *end++ = ':';
    }
    table[count] = (struct option){"help", no_argument, NULL, 'h'};

    while ((code = getopt_long(argc, argv, letters, table, NULL)) != -1)
    {
        int i = 0;

        *help = code == 'h';
        if (*help)
            return KB_OK;
        if (code == ':')
            return kb_fail(ctx, KB_BAD_INPUT, "%s needs a value", argv[optind - 1]);
        if (code == '?' && optopt > 0 && optopt < LONG_ONLY && !strchr(letters, optopt))
            return kb_fail(ctx, KB_BAD_INPUT, "unknown option -%c; see kerrball %s --help", optopt,
                           command->name);
        while (i < count && table[i].val != code)
            i++;
        if (i == count)
            return kb_fail(ctx, KB_BAD_INPUT, "unknown option %.60s; see kerrball %s --help",
                           argv[optind - 1], command->name);
        json_object_set_new(options, list[i]->name, argument_value(list[i]->value ? optarg : NULL));
    }

    json_object_set_new(options, "files", json_array());
    for (; optind < argc; optind++)
        json_array_append_new(json_object_get(options, "files"), argument_value(argv[optind]));
    return KB_OK;
}
