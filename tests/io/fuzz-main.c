/* libFuzzer's entry point. A program named fuzz-NAME runs the target NAME. */
#include "fuzz-targets.h"

#include <errno.h>

int LLVMFuzzerTestOneInput(const char *data, size_t size);

int LLVMFuzzerTestOneInput(const char *data, size_t size)
{
    const FuzzTarget *target = fuzz_targets;
    while (!g_str_has_suffix(program_invocation_short_name, target->name))
        target++;
    target->run(data, size);
    return 0;
}
