/* Reads the certificate of a mode (docs/formats.md). The claim is read exactly. The witness may be
   rounded, since the checker is right for every witness. */
#ifndef KB_IO_CERTIFICATE_H
#define KB_IO_CERTIFICATE_H

#include <jansson.h>

#include "core/kerr/claim.h"

#define KB_CERTIFICATE_FORMAT "kerrball-certificate"
#define KB_CERTIFICATE_VERSION 1
#define KB_MAX_CERTIFICATE_BYTES 1000000

typedef struct
{
    kb_mode_claim claim;
    kb_mode_witness witness;
    char fault[256]; /* why it could not be read */
} kb_certificate;

void kb_certificate_init(kb_certificate *c);
void kb_certificate_clear(kb_certificate *c);

/* The file's JSON, the claim in it, and the whole. Each returns 0, and sets c->fault, on failure. */
json_t *kb_certificate_load(kb_certificate *c, const char *path);
int kb_certificate_read_claim(kb_certificate *c, const json_t *document);
int kb_certificate_read(kb_certificate *c, const json_t *document);

#endif
