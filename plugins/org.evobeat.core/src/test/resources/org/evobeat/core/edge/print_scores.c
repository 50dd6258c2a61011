/* Prints a network's scores for each row of features. */
#include <stdio.h>

#include "evobeat_model.h"
#include "text.h"

int main(int argc, char **argv)
{
    float features[EVOBEAT_FEATURES], scores[EVOBEAT_OUTPUTS];
    text_open(argc, argv);
    while (text_read_row(features, EVOBEAT_FEATURES)) {
        evobeat_scores(&evobeat_model, features, scores);
        for (int i = 0; i < EVOBEAT_OUTPUTS; i++) {
            printf("%a\n", (double)scores[i]);
        }
    }
    return 0;
}
