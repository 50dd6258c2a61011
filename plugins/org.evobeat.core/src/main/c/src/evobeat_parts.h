/* What each detector and each way to measure beats offers. An export holds the one of each that its model uses.
 * Their states are all zeros when they are started. */
#ifndef EVOBEAT_PARTS_H
#define EVOBEAT_PARTS_H

#include "evobeat_marks.h"
#include "evobeat_sizes.h"

#include EVOBEAT_DETECTOR_HEADER
#include EVOBEAT_MEASURE_HEADER

void evobeat_detector_start(evobeat_detector *detector);
void evobeat_detector_push(evobeat_detector *detector, evobeat_marks *marks, float sample);

/* Ends the record, and decides on what still waits. */
void evobeat_detector_flush(evobeat_detector *detector, evobeat_marks *marks);

void evobeat_measure_start(evobeat_measure *measure);
void evobeat_measure_push(evobeat_measure *measure, float sample);

/* Takes a mark whose surroundings are in the history. Gives true if a beat's features are now complete, and leaves
 * that beat's mark in place of this one: it may be the beat before. */
bool evobeat_measure_cut(evobeat_measure *measure, evobeat_mark *mark, bool follows_loss);

/* Completes the record's last beat, if that still waits for a next one. */
bool evobeat_measure_finish(evobeat_measure *measure, evobeat_mark *mark);

#endif
