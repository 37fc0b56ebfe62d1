/* kerrball-verify FILE: checks the certificate of a mode (docs/checker.md). */
#include <string.h>

#include "io/certificate.h"

enum
{
    PROVED,
    NOT_PROVED,
    UNREADABLE
};

static void
print_disc(const char *name, const json_t *document, const char *key)
{
    const json_t *disc = json_object_get(document, key);

    printf(" %s within %s of (%s, %s)", name, json_string_value(json_object_get(disc, "rad")),
           json_string_value(json_object_get(disc, "re")),
           json_string_value(json_object_get(disc, "im")));
}

static int
judge(const kb_certificate *c, const json_t *document)
{
    kb_mode_verdict verdict;
    kb_mode_proof proof;

    kb_mode_proof_init(&proof);
    verdict = kb_mode_check(&proof, &c->claim, &c->witness);
    kb_mode_proof_clear(&proof);
    if (verdict != KB_MODE_PROVED)
    {
        printf("not proved: %s\n", kb_mode_verdict_text(verdict));
        return NOT_PROVED;
    }
    printf("proved: exactly one mode of s = %ld, m = %ld, a = %s has", (long) c->claim.s,
           (long) c->claim.m, json_string_value(json_object_get(document, "a")));
    print_disc("ω", document, "omega");
    print_disc("and A", document, "A");
    putchar('\n');
    return PROVED;
}

int
main(int argc, char **argv)
{
    int help = argc == 2 && (!strcmp(argv[1], "--help") || !strcmp(argv[1], "-h"));
    int status = UNREADABLE;
    kb_certificate c;
    json_t *document;

    if (argc != 2 || help)
    {
        fputs(
            "Usage: kerrball-verify FILE\nChecks a certificate from kerrball mode --certificate.\n"
            "Status 0: its claim is proved. 1: it is not. 2: the file cannot be read.\n",
            help ? stdout : stderr);
        return help ? 0 : UNREADABLE;
    }
    kb_certificate_init(&c);
    document = kb_certificate_load(&c, argv[1]);
    if (document != NULL && kb_certificate_read(&c, document))
        status = judge(&c, document);
    else
        fprintf(stderr, "kerrball-verify: %s: %s\n", argv[1], c.fault);
    json_decref(document);
    kb_certificate_clear(&c);
    flint_cleanup();
    return status;
}
