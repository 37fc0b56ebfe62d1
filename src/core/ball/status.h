/* How a call reports failure, and how its caller watches or stops it. */
#ifndef KB_BALL_STATUS_H
#define KB_BALL_STATUS_H

/* The first four are also the program's exit statuses. */
typedef enum
{
    KB_OK = 0,
    KB_FAULT = 1,       /* a table under test is wrong */
    KB_BAD_INPUT = 2,   /* the request is malformed, or past a limit */
    KB_UNCERTIFIED = 3, /* the request is sound, but no proof was found */
    KB_IO_ERROR = 4,
    KB_INTERRUPTED = 5
} kb_status;

#define KB_REASON_SIZE 1024

/* Owned by the caller, one to a thread; start from {0}. Every function accepts NULL instead.
   The callbacks are optional, and run on the calling thread only. */
typedef struct
{
    char reason[KB_REASON_SIZE]; /* why the last failed call failed */
    int (*interrupted)(void *user);
    void (*progress)(void *user, long done, long total);
    void *user;
} kb_context;

/* Records the reason and returns the status. An argument may be ctx->reason itself. */
kb_status kb_fail(kb_context *ctx, kb_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* KB_INTERRUPTED if the caller wants to stop. Long loops ask several times a second. */
kb_status kb_poll(kb_context *ctx);

void kb_progress(kb_context *ctx, long done, long total);

#endif
