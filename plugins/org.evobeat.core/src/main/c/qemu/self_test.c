/* Runs the firmware's self-test. */
#include <stdio.h>

#include "evobeat.h"

static evobeat_state state;

int main(void)
{
    const bool passed = evobeat_self_test(&state);
    puts(passed ? "self-test passed" : "self-test failed");
    return passed ? 0 : 1;
}
