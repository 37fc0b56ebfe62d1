/* mode --certificate FILE. */
#ifndef KB_REPORT_CERTIFICATE_H
#define KB_REPORT_CERTIFICATE_H

#include "command/command.h"

/* Refuses, before any work, a request that no certificate can answer or a file that is not free. */
kb_status kb_check_certificate_request(const kb_call *call);

/* Writes the claim that call->result prints, word for word, with a witness. Nothing is written
   unless the checker accepts the certificate as it will be read. */
kb_status kb_report_certificate(kb_call *call);

#endif
