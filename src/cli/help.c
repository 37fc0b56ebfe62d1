#include "cli/cli.h"

#include <string.h>

#define HELP_COLUMN 26

void
print_overview(FILE *out)
{
    fputs("Usage: kerrball COMMAND [OPTION]...\n"
          "Quasinormal modes of Kerr black holes, with every printed digit proved.\n\n"
          "Commands:\n",
          out);
    for (const kb_command *const *command = kb_commands; *command != NULL; command++)
        fprintf(out, "  %-10s  %s\n", (*command)->name, (*command)->summary);
    fputs("\nExamples:\n"
          "  kerrball mode -l 2 -m 2 -n 0 -a 0.7 --digits 30\n"
          "  kerrball spectrum --help\n\n"
          "Units have M = 1, and time enters as exp(-iωt). Numbers are exact: 0.7 is 7/10.\n"
          "Exit status: 0 done, 1 a table has a fault, 2 bad input, 3 could not certify.\n",
          out);
}

static void
print_option(FILE *out, const kb_option *option)
{
    char letter = option_letter(option);
    int width = fprintf(out, "  ");

    if (letter)
        width += fprintf(out, "-%c%s", letter, option->name[1] ? ", " : "");
    if (option->name[1])
        width += fprintf(out, "--%s", option->name);
    if (option->value)
        width += fprintf(out, " %s", option->value);
    if (width > HELP_COLUMN - 2)
        width = fprintf(out, "\n") - 1;
    fprintf(out, "%*s%s\n", HELP_COLUMN - width, "", option->help);
}

void
print_help(FILE *out, const kb_command *command)
{
    const kb_option *list[MAX_OPTIONS];
    int count = list_options(list, command);

    fprintf(out, "Usage: kerrball %s [OPTION]...%s%s\n%s\n\nOptions:\n", command->name,
            command->operands ? " " : "", command->operands ? command->operands : "",
            command->details);
    for (int i = 0; i < count; i++)
        print_option(out, list[i]);
    fputs("\nExamples:\n", out);
    for (const char *line = command->examples; *line != '\0'; line += strspn(line, "\n"))
    {
        int length = (int) strcspn(line, "\n");

        fprintf(out, "  %.*s\n", length, line);
        line += length;
    }
}
