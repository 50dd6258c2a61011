/* Labels the beats of the ADC's signal, or of one that is replayed over the serial port. */
#include "board.h"
#include "command.h"
#include "evobeat.h"
#include "report.h"
#include "sampler.h"
#include "serial.h"

#define QUARTER_SECOND (EVOBEAT_RATE_TEN_THOUSANDTHS / 40000)

static evobeat_state state;
static uint32_t lit_samples;

static void report_ready_beats(void)
{
    evobeat_beat beat;
    while (evobeat_take(&state, &beat)) {
        report_beat(&beat);
        if (beat.abnormal) {
            board_set_led(true);
            lit_samples = QUARTER_SECOND;
        }
    }
}

static void push(float millivolts)
{
    if (lit_samples > 0 && --lit_samples == 0) {
        board_set_led(false);
    }
    evobeat_push(&state, millivolts);
    report_ready_beats();
}

static void begin(const char *mode)
{
    evobeat_init(&state);
    report_status(mode);
    sampler_skip_to_now();
}

int main(void)
{
    board_init();
    serial_init();
    if (!evobeat_self_test(&state)) {
        report_and_halt("self-test failed");
    }
    report_status("self-test passed");
    begin("live");
    sampler_start();

    for (bool replaying = false;;) {
        float millivolts;
        const command next = command_poll(&millivolts);
        if (next == COMMAND_REPLAY) {
            replaying = true;
            begin("replay");
        } else if (next == COMMAND_SAMPLE && replaying) {
            push(millivolts);
            report_status("ok");
        } else if (next == COMMAND_FLUSH) {
            evobeat_flush(&state);
            report_ready_beats();
            replaying = false;
            begin("live");
        } else if (next != COMMAND_NONE) {
            report_status("refused");
        } else if (!replaying) {
            push(sampler_next_millivolts());
        }
    }
}
