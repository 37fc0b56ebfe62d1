/* The CRC-32 of zlib and PNG, which notices every change of a single character. */
#ifndef KB_TABLE_CHECKSUM_H
#define KB_TABLE_CHECKSUM_H

#define KB_CHECKSUM_SIZE 9

/* Of the fields joined by commas, as eight hexadecimal digits. NULL is an empty field. */
void kb_checksum(char res[KB_CHECKSUM_SIZE], const char *const *fields, int count);

#endif
