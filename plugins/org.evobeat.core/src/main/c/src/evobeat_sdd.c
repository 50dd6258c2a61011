#include "evobeat_math.h"

#include "evobeat_numbers.h"
#include "evobeat_parts.h"

/* A filter leaves rounding noise on a flat line. This is above that, and below any QRS. */
#define FLAT 1e-8f
#define MISSING (-1.0f)
#define MASK (EVOBEAT_SDD_WINDOW - 1)

void evobeat_detector_start(evobeat_detector *detector)
{
    for (uint32_t i = 0; i < EVOBEAT_SDD_WINDOW; i++) {
        detector->samples[i] = EVOBEAT_MISSING;
        detector->differences[i] = MISSING;
    }
    detector->warm_up = EVOBEAT_SDD_RADIUS + 1;
    detector->threshold = EVOBEAT_INFINITY;
}

static void replace_top(float *heap, uint32_t size, float value)
{
    uint32_t at = 0;
    for (uint32_t child = 1; child < size; child = 2 * at + 1) {
        if (child + 1 < size && heap[child + 1] < heap[child]) {
            child++;
        }
        if (heap[child] >= value) {
            break;
        }
        heap[at] = heap[child];
        at = child;
    }
    heap[at] = value;
}

static void offer(evobeat_detector *detector, float value)
{
    float *heap = detector->largest;
    if (detector->largest_count < EVOBEAT_SDD_KEEP) {
        uint32_t at = detector->largest_count++;
        while (at > 0 && heap[(at - 1) / 2] > value) {
            heap[at] = heap[(at - 1) / 2];
            at = (at - 1) / 2;
        }
        heap[at] = value;
    } else if (value > heap[0]) {
        replace_top(heap, detector->largest_count, value);
    }
}

/* Gives the value of this rank, where 1 is the largest, and forgets all values. */
static float drain(evobeat_detector *detector, uint32_t rank)
{
    uint32_t size = detector->largest_count;
    while (size > rank) {
        size--;
        replace_top(detector->largest, size, detector->largest[size]);
    }
    detector->largest_count = 0;
    return size == 0 ? EVOBEAT_INFINITY : detector->largest[0];
}

static bool is_peak(const evobeat_detector *detector, uint32_t centre, float height)
{
    for (uint32_t offset = 1; offset <= EVOBEAT_SDD_RADIUS; offset++) {
        if (detector->differences[(centre - offset) & MASK] >= height ||
            detector->differences[(centre + offset) & MASK] > height) {
            return false;
        }
    }
    return true;
}

/* The offset of the sample that lies farthest from the mean of those within the radius. */
static int32_t largest_deflection(const evobeat_detector *detector, uint32_t centre)
{
    const int32_t radius = EVOBEAT_SDD_RADIUS;
    float sum = 0.0f;
    int32_t count = 0;
    for (int32_t offset = -radius; offset <= radius; offset++) {
        const float sample = detector->samples[(centre + (uint32_t)offset) & MASK];
        if (is_finite(sample)) {
            sum += sample;
            count++;
        }
    }
    const float mean = sum / (float)count;
    float farthest = -1.0f;
    int32_t best = 0;
    for (int32_t offset = -radius; offset <= radius; offset++) {
        const float distance = magnitude(detector->samples[(centre + (uint32_t)offset) & MASK] - mean);
        if (distance > farthest) {
            farthest = distance;
            best = offset;
        }
    }
    return best;
}

static void end_block(evobeat_detector *detector, evobeat_marks *marks)
{
    const uint32_t rank = (uint32_t)((uint64_t)EVOBEAT_SDD_KEEP * detector->present_in_block / EVOBEAT_SDD_BLOCK);
    const float own = drain(detector, rank < 1 ? 1 : rank);
    /* A scrap of a block may hold no beat at all, and its largest values would then be noise. */
    if (detector->present_in_block >= EVOBEAT_SDD_BLOCK / 4 || detector->threshold == EVOBEAT_INFINITY) {
        detector->threshold = own;
    }
    for (uint32_t i = 0; i < detector->peak_count; i++) {
        const int64_t mark = detector->block_start + detector->peaks[i].mark;
        if (detector->peaks[i].height >= detector->threshold && mark >= detector->earliest_beat) {
            evobeat_marks_add(marks, mark, false);
            detector->earliest_beat = mark + EVOBEAT_SDD_RADIUS + 1;
        }
    }
    detector->block_start += detector->seen_in_block;
    detector->peak_count = 0;
    detector->seen_in_block = 0;
    detector->present_in_block = 0;
}

static void examine(evobeat_detector *detector, evobeat_marks *marks, uint32_t centre)
{
    const float height = detector->differences[centre & MASK];
    if (height >= 0.0f) {
        detector->present_in_block++;
        offer(detector, height);
        if (height > FLAT && is_peak(detector, centre, height)) {
            evobeat_sdd_peak *peak = &detector->peaks[detector->peak_count++];
            peak->height = height;
            peak->mark = (int32_t)detector->seen_in_block + largest_deflection(detector, centre);
        }
    }
    if (++detector->seen_in_block == EVOBEAT_SDD_BLOCK) {
        end_block(detector, marks);
    }
}

static void advance(evobeat_detector *detector, evobeat_marks *marks, float sample)
{
    const uint32_t now = detector->now++; /* may wrap: only its low bits are used */
    const float previous = detector->samples[(now - 1) & MASK];
    const float bend = (sample - previous) - (previous - detector->samples[(now - 2) & MASK]);
    const float squared = bend * bend;
    detector->samples[now & MASK] = sample;
    detector->differences[(now - 1) & MASK] = is_finite(squared) ? squared : MISSING;
    if (detector->warm_up > 0) {
        detector->warm_up--;
    } else {
        examine(detector, marks, now - EVOBEAT_SDD_RADIUS - 1);
    }
}

void evobeat_detector_push(evobeat_detector *detector, evobeat_marks *marks, float sample)
{
#if EVOBEAT_SDD_SECTIONS > 0
    sample = evobeat_filter_push(evobeat_sdd_filter, detector->sections, EVOBEAT_SDD_SECTIONS, &detector->hold, sample);
#endif
    advance(detector, marks, sample);
}

void evobeat_detector_flush(evobeat_detector *detector, evobeat_marks *marks)
{
    for (uint32_t i = 0; i <= EVOBEAT_SDD_RADIUS; i++) {
        advance(detector, marks, EVOBEAT_MISSING);
    }
    end_block(detector, marks);
}
