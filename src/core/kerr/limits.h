/* The limits on the numbers that name a mode. */
#ifndef KB_KERR_LIMITS_H
#define KB_KERR_LIMITS_H

#define KB_MAX_SPIN_WEIGHT 2
#define KB_MAX_L 200
#define KB_MAX_OVERTONE 2000

/* 1 - |a| must be at least 10^-KB_MAX_SPIN_NINES. */
#define KB_MAX_SPIN_NINES 7

#endif
