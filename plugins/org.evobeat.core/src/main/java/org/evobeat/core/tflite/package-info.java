/** Networks as TensorFlow Lite files. */
@NullMarked
package org.evobeat.core.tflite;

import org.jspecify.annotations.NullMarked;
