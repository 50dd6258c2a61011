/* Reads a row of feature values a line, and prints row,label for each. */
#include <stdio.h>

#include "evobeat_model.h"
#include "text.h"

static float features[EVOBEAT_FEATURES];

int main(int argc, char **argv)
{
    text_open(argc, argv);
    for (unsigned long row = 0; text_read_row(features, EVOBEAT_FEATURES); row++) {
        printf("%lu,", row);
        text_print_label(evobeat_labels[evobeat_classify(&evobeat_model, features)]);
        putchar('\n');
    }
    return 0;
}
