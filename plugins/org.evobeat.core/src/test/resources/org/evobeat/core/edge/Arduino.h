// As much of an Arduino as the example sketch uses. The ADC's counts come from standard input.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { LOW, HIGH, OUTPUT, LED_BUILTIN };

static uint64_t clockUs = UINT32_MAX - 5000000ull; // wraps during the run
static uint64_t firstReadUs, lastReadUs, reads, flashes;
static int resolution = 10;

static struct {
  void begin(long) {}
  void print(const char *text) { fputs(text, stdout); }
  void println(const char *text) { puts(text); }
} Serial;

inline void pinMode(int, int) {}
inline void digitalWrite(int, int level) { flashes += level; }
inline void delay(unsigned long) { exit(1); }
inline void analogReadResolution(int bits) { resolution = bits; }
inline uint32_t micros() { return clockUs += 7; }

inline int analogRead(int) {
  int count;
  if (scanf("%d", &count) != 1) {
    printf("# %.2f Hz, %d flashes\n", 1e6 * (reads - 1) / (lastReadUs - firstReadUs), (int)flashes);
    exit(0);
  }
  lastReadUs = clockUs;
  firstReadUs = reads++ == 0 ? clockUs : firstReadUs;
  return count >> (14 - resolution);
}

void setup();
void loop();

int main() {
  for (setup();;) {
    loop();
  }
}
