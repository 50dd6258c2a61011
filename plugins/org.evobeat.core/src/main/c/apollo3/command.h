/* The lines that the firmware takes on its serial port. README.md has the protocol. */
#ifndef COMMAND_H
#define COMMAND_H

typedef enum { COMMAND_NONE, COMMAND_REPLAY, COMMAND_SAMPLE, COMMAND_FLUSH, COMMAND_UNKNOWN } command;

/* Never waits: gives COMMAND_NONE until a whole line has come. Sets `millivolts` for COMMAND_SAMPLE. */
command command_poll(float *millivolts);

#endif
