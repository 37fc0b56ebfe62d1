#include "core/ball/status.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

kb_status
kb_fail(kb_context *ctx, kb_status status, const char *format, ...)
{
    char reason[KB_REASON_SIZE] = "";
    va_list arguments;

    if (ctx == NULL)
        return status;
    va_start(arguments, format);
    vsnprintf(reason, sizeof reason, format, arguments);
    va_end(arguments);
    memcpy(ctx->reason, reason, sizeof reason);
    return status;
}

kb_status
kb_poll(kb_context *ctx)
{
    if (ctx != NULL && ctx->interrupted != NULL && ctx->interrupted(ctx->user))
        return kb_fail(ctx, KB_INTERRUPTED, "interrupted");
    return KB_OK;
}

void
kb_progress(kb_context *ctx, long done, long total)
{
    if (ctx != NULL && ctx->progress != NULL)
        ctx->progress(ctx->user, done, total);
}
