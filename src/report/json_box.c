#include "report/json_box.h"

#include "core/census/box.h"
#include "io/values.h"

json_t *
kb_json_box(const kb_exact_t corner, const kb_exact_t opposite)
{
    json_t *value;
    kb_box box;

    kb_box_init(&box, corner, opposite);
    value = json_pack("{sosososo}", "re_min", kb_json_real(box.low->re), "re_max",
                      kb_json_real(box.high->re), "im_min", kb_json_real(box.low->im), "im_max",
                      kb_json_real(box.high->im));
    kb_box_clear(&box);
    return value;
}
