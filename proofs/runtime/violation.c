/* Breaks a precondition, to show that the checks are live. */
#include "core/heun/operator.h"

int
main(void)
{
    acb_ptr C = _acb_vec_init(KB_CONSTANTS);

    kb_heun_G(C + 3, C, 64);
    _acb_vec_clear(C, KB_CONSTANTS);
    return 0;
}
