#include "check/layout.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "core/ball/decimal.h"
#include "core/ball/exact.h"
#include "check/columns.h"

#define VALUES "a,omega_re,omega_im,A_re,A_im"
#define LETTERS "slmn" /* in the order of their roles */
#define DIGITS "0123456789"

const kb_layout kb_layouts[] = {{"ripley", "n,s,m,l," VALUES, KB_UNITS_M, 0},
                                {"slmn", "s,l,m,n," VALUES, KB_UNITS_M, 0},
                                {"lmn", "l,m,n," VALUES, KB_UNITS_M, 0},
                                {"batic", "l,n,omega_re,omega_im", KB_UNITS_2M, 0},
                                {"plain", VALUES, KB_UNITS_M, 0},
                                {"berti-schwarzschild", "omega_re,-omega_im,_,n", KB_UNITS_2M, 0},
                                {"berti", VALUES, KB_UNITS_M, 1},
                                {"london", VALUES, KB_UNITS_2M, 0},
                                {"positive", VALUES, KB_UNITS_2M, 0},
                                {"motohashi", VALUES, KB_UNITS_2M, 0},
                                {"cook", VALUES, KB_UNITS_M, 0},
                                {"qnmfits", VALUES, KB_UNITS_M, 0},
                                {0}};

const kb_layout *
kb_find_layout(const char *name)
{
    for (const kb_layout *layout = kb_layouts; layout->name != NULL; layout++)
        if (strcmp(layout->name, name) == 0)
            return layout;
    return NULL;
}

static unsigned
set_label(kb_mode_id *id, char letter, slong value)
{
    slong *const labels[] = {&id->s, &id->l, &id->m, &id->n};
    size_t index = strchr(LETTERS, letter) - LETTERS;

    *labels[index] = value;
    return KB_ROLE(S) << index;
}

/* One of l2, m-2, mm2 or n=0. Returns its length, or 0. */
static size_t
scan_label(kb_mode_id *id, unsigned *found, const char *text)
{
    const char *at = text + 1;
    int negative;
    size_t digits;

    if (*text == '\0' || strchr(LETTERS, *text) == NULL)
        return 0;
    at += *at == '=';
    negative = *at == '-' || (*at == 'm' && strchr("sm", *text) != NULL);
    at += negative || *at == '+' || *at == 'p';
    digits = strspn(at, DIGITS);
    if (digits == 0 || digits > 4)
        return 0;
    *found |= set_label(id, *text, (negative ? -1 : 1) * strtol(at, NULL, 10));
    return at + digits - text;
}

unsigned
kb_labels_in_name(kb_mode_id *id, const char *path)
{
    const char *name = strrchr(path, '/') != NULL ? strrchr(path, '/') + 1 : path;
    unsigned found = 0;

    if (name[0] == 'w' && strspn(name + 1, DIGITS) == 3 && strncmp(name + 4, "table", 5) == 0)
        return set_label(id, 'l', name[1] - '0') | set_label(id, 'm', name[2] - '0') |
               set_label(id, 'n', name[3] - '0');
    while (*name != '\0')
    {
        size_t length = scan_label(id, &found, name);

        /* The n1 of "run1" is no label. */
        if (length == 0)
            while (isalpha((unsigned char) name[length]))
                length++;
        name += FLINT_MAX(length, 1);
    }
    return found & KB_ROLE(L) ? found : 0;
}

/* Whether a value is followed by more of a list or a range. */
static int
continues(const char *rest)
{
    if (*rest != '\0' && strchr(" \t,;)\"", *rest) == NULL && strncmp(rest, ". ", 2) != 0 &&
        strcmp(rest, ".") != 0)
        return 1;
    rest += strspn(rest, " ,");
    return strncmp(rest, "to ", 3) == 0 || strncmp(rest, "..", 2) == 0 ||
           (strspn(rest, "-" DIGITS) > 0 && strncmp(rest, "2M", 2) != 0);
}

char *
kb_value_in_text(const char *text, const char *name)
{
    for (const char *at = strstr(text, name); at != NULL; at = strstr(at + 1, name))
    {
        const char *value = at + strlen(name);
        size_t length;

        value += strspn(value, " ");
        if (*value != '=' || (at > text && strchr(" \t,;:(\"", at[-1]) == NULL))
            continue;
        value += 1 + strspn(value + 1, " ");
        length = *value == '-' || *value == '+';
        length += strspn(value + length, DIGITS);
        if (value[length] == '.' && strspn(value + length + 1, DIGITS) > 0)
            length += 1 + strspn(value + length + 1, DIGITS);
        if (length > 0 && !continues(value + length))
            return kb_format("%.*s", (int) length, value);
    }
    return NULL;
}

unsigned
kb_labels_in_text(kb_mode_id *id, const char *text)
{
    unsigned found = 0;

    for (const char *letter = LETTERS; *letter != '\0'; letter++)
    {
        char *value = kb_value_in_text(text, (char[]){*letter, '\0'});
        slong number;

        if (value != NULL && *letter == 'n')
            found |= kb_parse_overtone(id, value, NULL) == KB_OK ? KB_ROLE(N) : 0;
        else if (value != NULL && !kb_parse_integer(&number, value, -KB_MAX_L, KB_MAX_L, NULL))
            found |= set_label(id, *letter, number);
        flint_free(value);
    }
    return found;
}
