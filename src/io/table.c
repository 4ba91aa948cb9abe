/* Tables. */
#include "io/formats.h"

gboolean table_read(Source *source, gboolean is_named_so)
{
    return FALSE;
}
