#include "cli/cli.h"

#include <signal.h>
#include <string.h>
#include <unistd.h>

static kb_status
run(const kb_command *command, int argc, char **argv, kb_context *ctx)
{
    json_t *options = json_object();
    int help = 0;
    kb_status status = parse_arguments(options, &help, command, argc, argv, ctx);

    if (help)
        print_help(stdout, command);
    else if (status == KB_OK)
        status = kb_command_write(stdout, command->name, options, ctx);
    json_decref(options);
    return status;
}

static kb_status
dispatch(int argc, char **argv, kb_context *ctx)
{
    const char *name = argv[0];
    int help = !strcmp(name, "--help") || !strcmp(name, "-h") || !strcmp(name, "help");
    const kb_command *command = kb_find_command(help && argc > 1 ? argv[1] : name);

    if (!strcmp(name, "--version"))
        puts("kerrball " KB_VERSION);
    else if (help && command != NULL)
        print_help(stdout, command);
    else if (help)
        print_overview(stdout);
    else if (command != NULL)
        return run(command, argc, argv, ctx);
    else
        return kb_fail(ctx, KB_BAD_INPUT, "there is no command '%.60s'; see kerrball --help", name);
    return KB_OK;
}

int
main(int argc, char **argv)
{
    progress_line line = {0};
    kb_context ctx = {.progress = isatty(STDERR_FILENO) ? show_progress : NULL, .user = &line};
    kb_status status;

    if (argc < 2)
    {
        print_overview(stderr);
        return KB_BAD_INPUT;
    }
    /* A file-size limit is then a write error like any other. */
    signal(SIGXFSZ, SIG_IGN);
    status = dispatch(argc - 1, argv + 1, &ctx);
    hide_progress(&line);
    if (status != KB_OK)
        fprintf(stderr, "kerrball: %s%s\n", status == KB_UNCERTIFIED ? "cannot certify: " : "",
                ctx.reason);
    flint_cleanup();
    return status == KB_IO_ERROR ? KB_BAD_INPUT : (int) status;
}
