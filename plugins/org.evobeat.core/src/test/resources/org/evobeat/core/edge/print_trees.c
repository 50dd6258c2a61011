/* Prints each tree's output for each row, whose values go to the formulas as they are. */
#include <stdio.h>

#include "evobeat_model.h"
#include "text.h"

int main(int argc, char **argv)
{
    float x[EVOBEAT_INPUTS];
    text_open(argc, argv);
    while (text_read_row(x, EVOBEAT_INPUTS)) {
        for (uint32_t tree = 0; tree < EVOBEAT_TREES; tree++) {
            printf("%a\n", (double)evobeat_tree(tree, x));
        }
    }
    return 0;
}
