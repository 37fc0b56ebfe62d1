/* The parts of the program. */
#ifndef KB_CLI_CLI_H
#define KB_CLI_CLI_H

#include "command/command.h"

#define MAX_OPTIONS 64

/* Lists a command's options, the common ones last, and returns how many there are. */
int list_options(const kb_option *list[MAX_OPTIONS], const kb_command *command);

/* The option's short form, or 0. */
char option_letter(const kb_option *option);

/* Fills options from argv, whose first entry is the command's name. Sets *help on --help. */
kb_status parse_arguments(json_t *options, int *help, const kb_command *command, int argc,
                          char **argv, kb_context *ctx);

void print_overview(FILE *out);
void print_help(FILE *out, const kb_command *command);

/* A line on standard error, for terminals, that shows the work done and the time left. */
typedef struct
{
    double start, last_shown;
    long first_done;
    int visible;
} progress_line;

void show_progress(void *user, long done, long total);
void hide_progress(progress_line *line);

#endif
