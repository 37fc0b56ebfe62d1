/* A thread's track, kept for as long as its rows share a label. */
#ifndef KB_TABLE_TRACKER_H
#define KB_TABLE_TRACKER_H

#include "solve/mode.h"

/* *state is a pool's state for the thread: NULL at first, and released by kb_tracker_free. */
kb_track *kb_tracker_get(void **state, const kb_mode_id *id);
void kb_tracker_free(void *state);

#endif
