// Prints sample,label for each heartbeat, and lights the LED for abnormal ones. For SparkFun's Apollo3 core.
// For research and teaching, not diagnosis. Run on a battery while electrodes are on a person:
// the exported folder's README.md has the wiring and the safety rules.
#include <evobeat.h>

const int ECG_PIN = 33;  // on the Edge, the SWO pin of the debug header
// The pin carries OFFSET_MV + GAIN x the millivolts between the electrodes.
const float GAIN = 550;
const float OFFSET_MV = 750;
const float PIN_MV_A_COUNT = 2000.0f / 16384;

const uint32_t RATE = EVOBEAT_RATE_TEN_THOUSANDTHS;
const uint32_t PERIOD_US = 10000000000ull / RATE;
const uint32_t PERIOD_FRACTION = 10000000000ull % RATE;

evobeat_state state;
uint32_t dueUs, dueFraction, litSamples;

// Not every core can print 64 bits.
void printNumber(uint64_t number) {
  char digits[21] = "";
  char *first = digits + 20;
  do {
    *--first = '0' + number % 10;
    number /= 10;
  } while (number > 0);
  Serial.print(first);
}

void setup() {
  Serial.begin(115200);
  pinMode(LED_BUILTIN, OUTPUT);
  analogReadResolution(14);
  if (!evobeat_self_test(&state)) {
    Serial.println("# self-test failed");
    digitalWrite(LED_BUILTIN, HIGH);
    while (true) {
      delay(1000);
    }
  }
  Serial.println("# self-test passed");
  dueUs = micros();
}

void loop() {
  const int32_t lateUs = (uint32_t)micros() - dueUs;
  if (lateUs < 0) {
    return;
  }
  // A sample whose time has passed is missing, so that later beats keep their places.
  const bool inTime = (uint32_t)lateUs < PERIOD_US;
  evobeat_push(&state, inTime ? (analogRead(ECG_PIN) * PIN_MV_A_COUNT - OFFSET_MV) / GAIN : EVOBEAT_MISSING);
  dueFraction += PERIOD_FRACTION;
  dueUs += PERIOD_US + dueFraction / RATE;
  dueFraction %= RATE;

  if (litSamples > 0 && --litSamples == 0) {
    digitalWrite(LED_BUILTIN, LOW);
  }
  evobeat_beat beat;
  while (evobeat_take(&state, &beat)) {
    printNumber(beat.sample);
    Serial.print(",");
    Serial.println(evobeat_labels[beat.label]);
    if (beat.abnormal) {
      digitalWrite(LED_BUILTIN, HIGH);
      litSamples = EVOBEAT_RATE_HZ / 4;
    }
  }
}
