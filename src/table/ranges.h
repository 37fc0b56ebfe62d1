/* Lists such as 0,2:5 and 0:0.9:0.1,0.99. Items are separated by commas or spaces. A range is
   FIRST:LAST or FIRST:LAST:STEP, and includes both ends. Start each list from {0}. */
#ifndef KB_TABLE_RANGES_H
#define KB_TABLE_RANGES_H

#include "core/kerr/label.h"

#define KB_MAX_ROWS 100000000

/* member is as in kb_mode_id, and 0 unless the list is of overtones. */
typedef struct
{
    slong value, member;
} kb_list_item;

/* In the order given, with no repeats. */
typedef struct
{
    kb_list_item *items;
    slong length;
} kb_integer_list;

kb_status kb_integer_list_parse(kb_integer_list *list, const char *text, slong min, slong max,
                                kb_context *ctx);

/* Also takes members of multiplets, such as 8.1. */
kb_status kb_overtone_list_parse(kb_integer_list *list, const char *text, kb_context *ctx);
void kb_integer_list_clear(kb_integer_list *list);

typedef struct
{
    fmpq_t first, step;
    slong start, count; /* the place of first in the whole list, and the spins from there on */
} kb_spin_range;

typedef struct
{
    kb_spin_range *ranges;
    slong range_count, length;
} kb_spin_list;

/* A range needs its step. A number that repeats the one just before it is dropped. */
kb_status kb_real_list_parse(kb_spin_list *list, const char *text, kb_context *ctx);

/* Also checks that each number is a spin. */
kb_status kb_spin_list_parse(kb_spin_list *list, const char *text, kb_context *ctx);
void kb_spin_list_clear(kb_spin_list *list);
void kb_spin_list_get(fmpq_t res, const kb_spin_list *list, slong index);
void kb_spin_list_bounds(fmpq_t least, fmpq_t greatest, const kb_spin_list *list);

/* About the length of the longest spin as text. */
int kb_spin_list_width(const kb_spin_list *list);

/* Text without commas that parses back to the list. Release with flint_free. */
char *kb_integer_list_get_str(const kb_integer_list *list);
char *kb_spin_list_get_str(const kb_spin_list *list);

/* Adds a word to a list of words separated by spaces, which may start as NULL, and releases it. */
void kb_append_word(char **text, char *word);

#endif
