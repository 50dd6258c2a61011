#include "evobeat_math.h"

#include "evobeat_parts.h"

#define NEWEST (EVOBEAT_HRV_INTERVALS - 1)
#define MIDDLE (NEWEST - EVOBEAT_HRV_AHEAD)
#define FEWEST_INTERVALS 3
#define LARGEST_SAMPLE 1e12f

void evobeat_measure_start(evobeat_measure *measure)
{
    (void)measure;
}

void evobeat_measure_push(evobeat_measure *measure, float sample)
{
    evobeat_history_push(&measure->history, sample);
}

/* Makes room for one more beat. */
static void move_on(evobeat_measure *measure)
{
    for (int32_t i = 0; i < NEWEST; i++) {
        measure->is_beat[i] = measure->is_beat[i + 1];
        measure->marks[i] = measure->marks[i + 1];
        measure->rr[i] = measure->rr[i + 1];
        measure->complexity[i] = measure->complexity[i + 1];
    }
    measure->is_beat[NEWEST] = false;
    measure->rr[NEWEST] = 0;
}

/* Reads the grid's points from one mark up to the next, and gives their number, or 0 if the interval cannot be used. */
static int32_t cut_ecg(const evobeat_history *history, int64_t from, int64_t to, float *ecg)
{
    const int32_t points = to - from > EVOBEAT_BEFORE ? 0 : (int32_t)((float)(int32_t)(to - from) / EVOBEAT_HRV_GRID_STEP);
    if (points < EVOBEAT_FEWEST_POINTS) {
        return 0;
    }
    for (int32_t i = 0; i < points; i++) {
        const float offset = (float)i * EVOBEAT_HRV_GRID_STEP;
        const int32_t whole = (int32_t)offset;
        float pair[2];
        evobeat_history_copy(history, from + whole, 2, pair);
        ecg[i] = pair[0] + (pair[1] - pair[0]) * (offset - (float)whole);
        if (!(magnitude(ecg[i]) < LARGEST_SAMPLE)) {
            return 0;
        }
    }
    return points;
}

static void measure_interval(evobeat_measure *measure, int64_t from, int64_t to)
{
    const float *before = measure->ecg[measure->last];
    measure->last = !measure->last;
    float *ecg = measure->ecg[measure->last];
    const int32_t points = cut_ecg(&measure->history, from, to, ecg);
    if (points > 0) {
        measure->rr[NEWEST] = (int32_t)(to - from);
        evobeat_complexity_measure(&measure->complexity[NEWEST], ecg, points, before,
                                   measure->rr[NEWEST - 1] > 0 ? measure->complexity[NEWEST - 1].points : 0);
    }
}

/* Completes the beat in the middle, if there is one, from the usable intervals that reach it. */
static bool describe_middle(evobeat_measure *measure, evobeat_mark *mark)
{
    if (!measure->is_beat[MIDDLE]) {
        return false;
    }
    int32_t from = MIDDLE + 1, to = MIDDLE + 1;
    while (from > 0 && measure->rr[from - 1] > 0) {
        from--;
    }
    while (to <= NEWEST && measure->rr[to] > 0) {
        to++;
    }
    float *row = measure->features;
    for (int32_t feature = 0; feature < EVOBEAT_HRV_FEATURES; feature++) {
        row[feature] = EVOBEAT_MISSING;
    }
    const int32_t count = to - from;
    if (count >= FEWEST_INTERVALS) {
        evobeat_variability_describe(&measure->rr[from], count, row);
        evobeat_bands_describe(&measure->spectrum, &measure->rr[from], count, row);
        row[EVOBEAT_HRV_HIGUCHI] = evobeat_higuchi(&measure->complexity[from], count);
        row[EVOBEAT_HRV_HURST] = evobeat_hurst(&measure->complexity[from], count);
        row[EVOBEAT_HRV_LYAPUNOV] = evobeat_lyapunov(&measure->complexity[from], count);
    }
    *mark = measure->marks[MIDDLE];
    measure->waiting--;
    return true;
}

bool evobeat_measure_cut(evobeat_measure *measure, evobeat_mark *mark, bool follows_loss)
{
    move_on(measure);
    measure->is_beat[NEWEST] = true;
    measure->marks[NEWEST] = *mark;
    measure->waiting++;
    if (measure->is_beat[NEWEST - 1] && !follows_loss) {
        measure_interval(measure, measure->marks[NEWEST - 1].sample, mark->sample);
    }
    return describe_middle(measure, mark);
}

bool evobeat_measure_finish(evobeat_measure *measure, evobeat_mark *mark)
{
    while (measure->waiting > 0) {
        move_on(measure);
        if (describe_middle(measure, mark)) {
            return true;
        }
    }
    return false;
}
