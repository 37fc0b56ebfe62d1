#include "table/tracker.h"

#include "table/row.h"

typedef struct
{
    kb_mode_id id;
    kb_track *track;
} tracker;

kb_track *
kb_tracker_get(void **state, const kb_mode_id *id)
{
    tracker *current = *state;

    if (current != NULL && kb_same_label(&current->id, id))
        return current->track;
    if (current != NULL)
        kb_tracker_free(current);
    *state = current = flint_malloc(sizeof(tracker));
    *current = (tracker){*id, kb_track_new(id)};
    return current->track;
}

void
kb_tracker_free(void *state)
{
    kb_track_free(((tracker *) state)->track);
    flint_free(state);
}
