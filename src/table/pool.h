/* A parallel map over a stream of jobs, with results in order and bounded memory. */
#ifndef KB_TABLE_POOL_H
#define KB_TABLE_POOL_H

#include "core/ball/ball.h"
#include "core/ball/status.h"

#define KB_MAX_THREADS 1024

/* Only work and free_state run on other threads. Fields that are 0 or NULL take their defaults. */
typedef struct
{
    /* Sets *job, or leaves it NULL when none is left. It may set *group, which starts at 0: jobs of
       one group stay on one thread, unless another would stand idle. */
    kb_status (*next)(void **job, slong *group, void *data, kb_context *ctx);
    /* Leaves its result in the job. *state belongs to the thread, and starts as NULL. ctx is the
       thread's own; kb_poll on it fails once the run is abandoned, and the job is then dropped. */
    void (*work)(void *job, void **state, const void *data, kb_context *ctx);
    /* Receives each finished job. */
    kb_status (*take)(void *job, void *data, kb_context *ctx);
    /* Runs once on every job, taken or not. */
    void (*free_job)(void *job);
    void (*free_state)(void *state);
    void *data;
    slong threads;     /* by default one for each core that the process may use */
    slong done, total; /* for kb_progress: jobs done before this run, and in all */
    int unordered;     /* take each job as soon as it is finished, not in the order of next */
} kb_pool;

/* Stops at the first failure of next, take or kb_poll, and returns it. */
kb_status kb_pool_run(const kb_pool *pool, kb_context *ctx);

#endif
