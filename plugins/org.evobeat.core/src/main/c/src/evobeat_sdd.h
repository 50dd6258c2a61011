/* The squared double difference detector. It repeats Java's SddDetector, operation for operation. */
#ifndef EVOBEAT_SDD_H
#define EVOBEAT_SDD_H

#include <stdint.h>

typedef struct {
    uint32_t block;  /* samples that share one threshold */
    uint32_t keep;   /* how many of a block's largest values may be beats */
    uint32_t radius; /* samples within which a peak suppresses smaller ones */
    uint32_t window; /* a power of two above 2 * radius + 2 */
} evobeat_sdd_sizes;

typedef struct {
    float height;
    int32_t mark; /* counted from the start of its block */
} evobeat_sdd_peak;

typedef void (*evobeat_beat_sink)(void *context, uint64_t sample);

/* The caller fills the first group of fields, and then calls evobeat_sdd_start. */
typedef struct {
    evobeat_sdd_sizes sizes;
    float *samples;          /* window entries */
    float *differences;      /* window entries */
    float *largest;          /* keep entries: a heap with the smallest on top */
    evobeat_sdd_peak *peaks; /* block / (radius + 1) + 1 entries */
    evobeat_beat_sink sink;
    void *context;

    uint32_t now, warm_up, largest_count, peak_count, seen_in_block, present_in_block;
    float threshold;
    int64_t block_start, earliest_beat;
} evobeat_sdd;

void evobeat_sdd_start(evobeat_sdd *detector);

/* Gives the sink a block's beats, in order, radius + 1 samples after the block's end. */
void evobeat_sdd_push(evobeat_sdd *detector, float sample);

/* Ends the record, and gives the beats of its last, partial block. */
void evobeat_sdd_flush(evobeat_sdd *detector);

#endif
