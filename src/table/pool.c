#define _GNU_SOURCE /* sched_getaffinity */
#include "table/pool.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

/* How far the threads may run ahead of the oldest unfinished job. */
#define SLOTS_PER_THREAD 128
#define POLL_NANOSECONDS 50000000
#define NANOSECONDS 1000000000
/* Some systems give a thread far less stack than the main one. */
#define STACK_SIZE (8 << 20)

typedef enum
{
    WAITING,
    RUNNING,
    FINISHED,
    TAKEN
} stage;

typedef struct
{
    void *job;
    slong group;
    stage stage;
} slot;

/* A ring that holds the jobs numbered from first up to end. The lock guards those and the slots. */
typedef struct
{
    const kb_pool *pool;
    slot *slots;
    slong size, first, end;
    int exhausted;
    atomic_int stop;
    pthread_mutex_t lock;
    pthread_cond_t job_added, job_finished;
} queue;

static slong
core_count(void)
{
#ifdef __linux__
    cpu_set_t cores;

    if (sched_getaffinity(0, sizeof cores, &cores) == 0)
        return CPU_COUNT(&cores);
#endif
    return FLINT_MAX(1, sysconf(_SC_NPROCESSORS_ONLN));
}

static slot *
slot_at(const queue *q, slong number)
{
    return q->slots + number % q->size;
}

/* The oldest waiting job of the thread's own group, else of a group not yet begun, else of any. */
static slot *
choose_job(const queue *q, const slong *own_group)
{
    slot *oldest = NULL, *fresh = NULL;

    for (slong i = q->first; i < q->end; i++)
    {
        slot *candidate = slot_at(q, i);

        if (candidate->stage != WAITING)
            continue;
        if (own_group != NULL && candidate->group == *own_group)
            return candidate;
        if (oldest == NULL)
            oldest = candidate;
        if (fresh == NULL && (i == q->first || slot_at(q, i - 1)->group != candidate->group))
            fresh = candidate;
    }
    return fresh != NULL ? fresh : oldest;
}

static int
is_stopped(void *user)
{
    return atomic_load(&((queue *) user)->stop);
}

static void *
worker(void *argument)
{
    queue *q = argument;
    kb_context ctx = {.interrupted = is_stopped, .user = q};
    slong group, *own_group = NULL;
    void *state = NULL;

    pthread_mutex_lock(&q->lock);
    while (!is_stopped(q))
    {
        slot *chosen = choose_job(q, own_group);

        if (chosen == NULL)
        {
            pthread_cond_wait(&q->job_added, &q->lock);
            continue;
        }
        chosen->stage = RUNNING;
        group = chosen->group;
        own_group = &group;
        pthread_mutex_unlock(&q->lock);
        q->pool->work(chosen->job, &state, q->pool->data, &ctx);
        pthread_mutex_lock(&q->lock);
        chosen->stage = FINISHED;
        pthread_cond_signal(&q->job_finished);
    }
    pthread_mutex_unlock(&q->lock);
    if (state != NULL && q->pool->free_state != NULL)
        q->pool->free_state(state);
    flint_cleanup();
    return NULL;
}

static kb_status
add_jobs(queue *q, kb_context *ctx)
{
    kb_status status = KB_OK;

    while (status == KB_OK && !q->exhausted && q->end - q->first < q->size)
    {
        slot fresh = {.stage = WAITING};

        status = q->pool->next(&fresh.job, &fresh.group, q->pool->data, ctx);
        q->exhausted = fresh.job == NULL;
        if (q->exhausted)
            break;
        pthread_mutex_lock(&q->lock);
        *slot_at(q, q->end++) = fresh;
        pthread_cond_signal(&q->job_added);
        pthread_mutex_unlock(&q->lock);
    }
    return status;
}

static slot *
find_finished(const queue *q)
{
    slong end = q->pool->unordered ? q->end : FLINT_MIN(q->first + 1, q->end);

    for (slong i = q->first; i < end; i++)
        if (slot_at(q, i)->stage == FINISHED)
            return slot_at(q, i);
    return NULL;
}

/* NULL if no job is ready by the time that the caller should be polled again. */
static void *
collect_job(queue *q)
{
    struct timespec deadline;
    void *job = NULL;
    slot *finished;

    clock_gettime(CLOCK_REALTIME, &deadline);
    deadline.tv_sec += (deadline.tv_nsec + POLL_NANOSECONDS) / NANOSECONDS;
    deadline.tv_nsec = (deadline.tv_nsec + POLL_NANOSECONDS) % NANOSECONDS;
    pthread_mutex_lock(&q->lock);
    if (find_finished(q) == NULL)
        pthread_cond_timedwait(&q->job_finished, &q->lock, &deadline);
    finished = find_finished(q);
    if (finished != NULL)
    {
        job = finished->job;
        finished->stage = TAKEN;
    }
    while (q->first < q->end && slot_at(q, q->first)->stage == TAKEN)
        q->first++;
    pthread_mutex_unlock(&q->lock);
    return job;
}

static kb_status
serve(queue *q, kb_context *ctx)
{
    const kb_pool *pool = q->pool;
    slong done = pool->done;
    kb_status status = KB_OK;

    while (status == KB_OK && q->first < q->end)
    {
        void *job;

        if (pool->total > 0)
            kb_progress(ctx, done, pool->total);
        job = collect_job(q);
        if (job != NULL)
        {
            status = pool->take(job, pool->data, ctx);
            pool->free_job(job);
            done++;
        }
        if (status == KB_OK)
            status = kb_poll(ctx);
        if (status == KB_OK)
            status = add_jobs(q, ctx);
    }
    if (pool->total > 0)
        kb_progress(ctx, status == KB_OK ? pool->total : done, pool->total);
    return status;
}

/* Makes do with fewer threads if the system refuses some. */
static kb_status
run_threads(queue *q, slong wanted, kb_context *ctx)
{
    pthread_t *threads = flint_malloc(wanted * sizeof(pthread_t));
    pthread_attr_t attributes;
    slong started = 0;
    kb_status status;
    int error = 0;

    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    while (started < wanted && !(error = pthread_create(threads + started, &attributes, worker, q)))
        started++;
    pthread_attr_destroy(&attributes);
    status = started > 0 ? serve(q, ctx)
                         : kb_fail(ctx, KB_IO_ERROR, "cannot start a thread: %s", strerror(error));
    pthread_mutex_lock(&q->lock);
    atomic_store(&q->stop, 1);
    pthread_cond_broadcast(&q->job_added);
    pthread_mutex_unlock(&q->lock);
    for (slong i = 0; i < started; i++)
        pthread_join(threads[i], NULL);
    flint_free(threads);
    return status;
}

kb_status
kb_pool_run(const kb_pool *pool, kb_context *ctx)
{
    slong threads = FLINT_MIN(pool->threads > 0 ? pool->threads : core_count(), KB_MAX_THREADS);
    queue q = {.pool = pool, .size = threads * SLOTS_PER_THREAD};
    kb_status status;

    q.slots = flint_calloc(q.size, sizeof(slot));
    pthread_mutex_init(&q.lock, NULL);
    pthread_cond_init(&q.job_added, NULL);
    pthread_cond_init(&q.job_finished, NULL);
    status = add_jobs(&q, ctx);
    if (status == KB_OK && q.end > 0)
        status = run_threads(&q, FLINT_MIN(threads, q.end), ctx);
    for (slong i = q.first; i < q.end; i++)
        if (slot_at(&q, i)->stage != TAKEN)
            pool->free_job(slot_at(&q, i)->job);
    pthread_cond_destroy(&q.job_finished);
    pthread_cond_destroy(&q.job_added);
    pthread_mutex_destroy(&q.lock);
    flint_free(q.slots);
    return status;
}
