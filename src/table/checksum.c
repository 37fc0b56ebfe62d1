#include "table/checksum.h"

#include <inttypes.h>
#include <stdio.h>

#define POLYNOMIAL UINT32_C(0xedb88320)

static uint32_t
add_text(uint32_t crc, const char *text)
{
    for (; text != NULL && *text != '\0'; text++)
    {
        crc ^= (unsigned char) *text;
        for (int bit = 0; bit < 8; bit++)
            crc = (crc >> 1) ^ ((crc & 1) * POLYNOMIAL);
    }
    return crc;
}

void
kb_checksum(char res[KB_CHECKSUM_SIZE], const char *const *fields, int count)
{
    uint32_t crc = UINT32_MAX;

    for (int i = 0; i < count; i++)
        crc = add_text(add_text(crc, i > 0 ? "," : ""), fields[i]);
    snprintf(res, KB_CHECKSUM_SIZE, "%08" PRIx32, ~crc);
}
